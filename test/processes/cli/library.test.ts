import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Library } from '../../../main/library/library';
import { tap, times } from '../../../resources/presets/notation';
import { scratchFile, scratchFolder } from '../../support/files';
import { ohosFile, transient } from '../../support/ohos';
import { CLI, runCli, startNode, startScript } from '../../support/processes';
import { ROOT } from '../../support/shared';

const libraryIn = (home) =>
  new Library({ folder: join(home, 'library'), cachePath: join(scratchFolder(), 'cache.json') });

function folderOfFiles(count, first = 0) {
  const folder = scratchFolder();
  for (let index = first; index < first + count; index++)
    scratchFile(`${index}.json`, ohosFile(...times(100, (step) => transient(index + step * 50))), folder);
  return folder;
}

describe('the library on the command line', () => {
  it('adds, lists, plays, exports, removes and restores, and its presets are API presets', async () => {
    const home = scratchFolder();
    const json = async (...args) => JSON.parse((await runCli([...args, '--json'], { home })).stdout);
    const [{ id }] = (
      await json('library', 'add', scratchFile('My tap.json', ohosFile(transient(0))), '--tag', 'ui')
    ).added;
    expect(await json('library', 'list', '--tag', 'UI')).toMatchObject([
      { id, name: 'My tap', tags: ['ui'], builtIn: false },
    ]);
    expect(await json('play', id)).toMatchObject({ durationMs: 48 });
    const api = `console.log(await vibrator.startVibration({ type: 'preset', effectId: '${id}' }, { usage: 'touch' }).then(() => vibrator.isSupportEffect('${id}'), (error) => error.code))`;
    expect((await startScript(api, { home }).done).stdout).toMatch(/true/);
    const folder = scratchFolder();
    await json('library', 'export', folder, '--to', 'ahap');
    expect([
      readdirSync(folder),
      (await runCli(['library', 'export', folder, '--to', 'ahap'], { home })).status,
    ]).toEqual([['My tap.ahap'], 1]);
    await json('library', 'remove', id);
    expect((await startScript(api, { home }).done).stdout).toMatch(/14600101/);
    expect(await json('library', 'restore', id)).toEqual({ ids: [id], failed: [] });
  });
});

describe('nothing is lost', () => {
  it('to kill -9 at random moments of over 200 saves and imports', { timeout: 180_000 }, async () => {
    const home = scratchFolder();
    const library = libraryIn(home);
    const versionOf = (intensity) => ({ events: times(1500, (index) => tap(index * 50, intensity, 50)) });
    const { id } = library.add({ name: 'Saved', effect: versionOf(1) });
    // The app's own library thread, saving one preset again and again, and importing in between.
    const writer = (paths) => `import { Worker } from 'node:worker_threads';
      import { createBirpc } from 'birpc';
      const worker = new Worker(${JSON.stringify(join(ROOT, 'out/main/library-worker.js'))}, { execArgv: [], workerData: ${JSON.stringify({ folder: library.folder, cachePath: join(home, 'cache.json') })} });
      const paths = ${JSON.stringify(paths)};
      const library = createBirpc({ hear() {} }, { post: (message) => worker.postMessage(message), on: (listener) => worker.on('message', listener) });
      const change = (turn) => library.change(['${id}'], { name: 'Saved ' + turn }, { events: Array.from({ length: 1500 }, (_, index) => ({ type: 'transient', startMs: index * 50, intensity: turn % 100, frequency: 50, side: 'both' })) });
      for (let turn = 0; ; turn++) {
        const work = turn % 2 ? library.import(paths.splice(0, 1)) : change(turn);
        console.log(await work.then(() => 'ok', (error) => error.message));
      }`;
    let operations = 0;
    for (let round = 0; operations < 200 || round < 20; round++) {
      const folder = folderOfFiles(12, round * 12);
      const { child, output, done } = startNode([
        '--input-type=module',
        '-e',
        writer(readdirSync(folder).map((name) => join(folder, name))),
      ]);
      await expect.poll(() => output.stdout).not.toBe('');
      await sleep((round * 37) % 150);
      child.kill('SIGKILL');
      const lines = (await done).stdout.trim().split('\n');
      operations += lines.length;
      const { presets, failures } = library.scan();
      const { events } = library.get(id).effect;
      expect([new Set(lines), failures, events]).toEqual([
        new Set(['ok']),
        [],
        versionOf(events[0].intensity).events,
      ]);
      expect(
        presets.filter((preset) => !preset.builtIn && preset.id !== id && preset.events !== 100),
      ).toEqual([]);
    }
  });

  it('to a disk that takes no more', { tags: ['posix'] }, () => {
    const home = scratchFolder();
    // A limit on file size fails a write part-way, as a full disk does, and needs no mount.
    const command = [
      '-c',
      `trap '' XFSZ; ulimit -f 2; exec "$@"`,
      'sh',
      process.execPath,
      CLI,
      'library',
      'add',
      folderOfFiles(1),
    ];
    const { status, stderr } = spawnSync('sh', command, {
      env: { ...process.env, HAPTIC_LAB_HOME: home },
      encoding: 'utf8',
    });
    expect([status, stderr, readdirSync(join(home, 'library'))]).toEqual([
      1,
      expect.stringMatching(/Cannot write .* The disk/),
      [],
    ]);
  });

  it('to a read-only folder', { tags: ['linux'] }, () => {
    const home = scratchFolder();
    const { id } = libraryIn(home).add({ name: 'Kept', effect: { events: [] } });
    chmodSync(join(home, 'library'), 0o555);
    // Root passes every permission check, unless it gives that up.
    const prefix = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : ['env'];
    for (const args of [
      ['add', folderOfFiles(1)],
      ['remove', id],
    ]) {
      const result = spawnSync(prefix[0], [...prefix.slice(1), process.execPath, CLI, 'library', ...args], {
        env: { ...process.env, HAPTIC_LAB_HOME: home },
        encoding: 'utf8',
      });
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('Permission is denied') });
    }
    chmodSync(join(home, 'library'), 0o755);
    expect(libraryIn(home).get(id).name).toBe('Kept');
  });
});
