import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { read } from '../../support/ohos';
import { runCli } from '../../support/processes';
import { SAMPLES } from '../../support/samples';

describe('convert', () => {
  it('takes several inputs with odd names, goes on past a bad one, and overwrites only with --force', async () => {
    const inputs = [
      scratchFile('震 动 #1/50% a.ahap', SAMPLES.ahap()),
      scratchFile('bad.he', '{'),
      scratchFile('50% A.txt', SAMPLES.haptic()),
    ];
    const folder = join(scratchFolder(), 'new folder');
    const { status, stdout, stderr } = await runCli(['convert', ...inputs, '--out-dir', folder, '--json']);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/\[1\/3\][^]*never closed[^]*\[3\/3\][^]*Converted 2 of 3/),
    ]);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      {
        format: 'ohos',
        eventsDropped: 0,
        cutMs: 0,
        sidesMerged: false,
        maxStrengthError: expect.any(Number),
      },
      { input: inputs[1], error: expect.any(String) },
      { output: join(folder, '50% A-2.json') },
    ]);
    expect(readdirSync(folder).map((name) => read(readFileSync(join(folder, name))).deviceValid)).toEqual([
      true,
      true,
    ]);
    expect((await runCli(['convert', inputs[0], '--out-dir', folder])).stderr).toContain('--force');
    expect((await runCli(['convert', inputs[0], '--out-dir', folder, '--force'])).status).toBe(0);
  });

  it('never writes over another of its inputs', async () => {
    const folder = scratchFolder();
    const inputs = [
      scratchFile('x.ahap', SAMPLES.ahap('iOS'), folder),
      scratchFile('x.json', SAMPLES.ohos('phone'), folder),
    ];
    await runCli(['convert', ...inputs, '--out-dir', folder, '--force']);
    expect(
      ['x.json', 'x-2.json'].map((name) => read(readFileSync(join(folder, name))).effect.description),
    ).toEqual(['phone', 'iOS']);
  });

  it('writes ArkTS that runs', async () => {
    const script = join(scratchFolder(), 'effect.ets');
    expect(
      (await runCli(['convert', scratchFile('a.haps', SAMPLES.haps("it's\n*/")), script])).stdout,
    ).toContain('ArkTS');
    expect(await runCli(['run', script])).toMatchObject({ status: 0, stdout: 'Done\n' });
  });
});
