import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Tests read English, whatever the system speaks.
    env: { HAPTIC_LAB_LANGUAGE: 'en' },
    // A missing snapshot fails, and is not written. `npm test -- -u` writes it.
    update: 'none',
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 25 } },
    projects: [
      {
        extends: true,
        test: { name: 'product', include: ['test/**/*.test.ts'], exclude: ['test/packages/**'] },
      },
      // Packing takes every core, so it waits until nothing is playing.
      {
        extends: true,
        test: {
          name: 'packages',
          include: ['test/packages/*.test.ts'],
          testTimeout: 420_000,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
