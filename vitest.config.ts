import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { NEED_TAGS, SkipReporter } from './test/support/needs.ts';

const project = (name, groupOrder, test) => ({
  extends: true,
  test: { name, sequence: { groupOrder }, ...test },
});

/** Files share their worker and its modules. With a larger young generation, it collects garbage half as long. */
const QUICK = { maxWorkers: 2, isolate: false, execArgv: ['--max-semi-space-size=64'] };

/** On Linux each file has a display of its own. Elsewhere they share the user's, and so take turns. */
const isLinux = process.platform === 'linux';
const WITH_DISPLAY = { setupFiles: 'test/support/own-display.ts', fileParallelism: isLinux };

/** These tests spend most of their time waiting for an effect to end, so two cores carry three. */
const WAITING_WORKERS = 3;

const standIn = (find, name) => ({ find, replacement: join(import.meta.dirname, 'test/workbench', name) });
const WORKBENCH = {
  alias: [
    standIn(/^electron$/, 'electron.ts'),
    standIn(/^.*\/(job-runner|service-thread)$/, 'threads.ts'),
    standIn(/^.*\/start-state$/, 'page.ts'),
  ],
  setupFiles: 'test/workbench/page.ts',
  // Each save waits for the disk, which would be half of these tests' time.
  env: existsSync('/dev/shm') ? { TMPDIR: '/dev/shm' } : {},
};

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Tests read English, whatever the system speaks.
    env: { HAPTIC_LAB_LANGUAGE: 'en' },
    // A missing snapshot fails, and is not written. `npm test -- -u` writes it.
    update: 'none',
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 25 } },
    tags: NEED_TAGS,
    reporters: ['default', new SkipReporter()],
    // A later group waits for the earlier ones, so that nothing that takes every core runs while something plays.
    projects: [
      project('unit', 0, { include: ['test/{common,main,renderer,scripts}/**/*.test.ts'], ...QUICK }),
      project('stores', 0, { include: ['test/stores/*.test.ts'], ...QUICK, ...WORKBENCH }),
      project('processes', 1, { include: ['test/processes/**/*.test.ts'], maxWorkers: WAITING_WORKERS }),
      project('window', isLinux ? 1 : 2, {
        include: ['test/e2e/*.test.ts'],
        maxWorkers: WAITING_WORKERS,
        ...WITH_DISPLAY,
      }),
      project('packages', 3, {
        include: ['test/packages/*.test.ts'],
        maxWorkers: 2,
        testTimeout: 420_000,
        ...WITH_DISPLAY,
      }),
    ],
  },
});
