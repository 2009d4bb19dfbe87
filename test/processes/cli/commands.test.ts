import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { channel, continuous, fileOfChannels, ohosFile, transient } from '../../support/ohos';
import { CLI, isMoving, rigWith, runCli, startNode } from '../../support/processes';

describe('check', () => {
  it('prints a line of JSON per file, and fails if one is refused or unreadable', async () => {
    const good = scratchFile('good.json', ohosFile(transient(100), continuous(0, 60)));
    const long = scratchFile('long.json', ohosFile(continuous(0, 6000)));
    expect((await runCli(['check', good])).status).toBe(0);
    const { status, stdout } = await runCli(['check', '--json', good, long, 'absent.json', scratchFolder()]);
    expect(status).toBe(1);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      {
        file: good,
        format: 'ohos',
        readable: true,
        deviceValid: true,
        events: 2,
        transients: 1,
        endMs: 148,
        problems: [],
      },
      {
        readable: true,
        deviceValid: false,
        problems: [
          { severity: 'error', path: 'Channels[0].Pattern[0].Event.Duration', line: 16, column: 25 },
        ],
      },
      { readable: false, problems: [{ message: expect.stringContaining('no such file') }] },
      { readable: false, problems: [{ message: expect.stringContaining('is a folder') }] },
    ]);
  });
});

describe('convert to CSV', () => {
  it('writes a row per ms, and overwrites only with --force', async () => {
    const input = scratchFile('in.json', fileOfChannels(channel(2, [continuous(1, 2, 40, 75)])));
    const output = join(scratchFolder(), 'out.csv');
    expect((await runCli(['convert', input, output])).status).toBe(0);
    expect(readFileSync(output, 'utf8')).toBe(
      'time_ms,left_intensity,left_frequency,right_intensity,right_frequency\n0,0,0,0,0\n1,0,0,40,75\n2,0,0,40,75\n',
    );
    expect(await runCli(['convert', input, output])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--force'),
    });
    expect((await runCli(['convert', input, output, '--force', '--sides', 'both'])).status).toBe(0);
    expect(readFileSync(output, 'utf8')).toContain('1,40,75,40,75');
  });
});

describe('bad usage and bad input', () => {
  it.each([
    [2, [], 'Usage'],
    [2, ['dance'], 'unknown command'],
    [2, ['play', 'haptic.effect.soft', '--intensity', '0'], '1 to 100'],
    [2, ['convert', 'haptic.effect.soft', 'out.xyz'], '--to'],
    [1, ['play', 'nothing.json'], 'no file or preset'],
    [1, ['play', 'package.json'], 'holds no haptic effect'],
    [1, ['play', 'haptic.effect.soft', '--device', 'toaster'], '1 (Virtual device)'],
  ])('gives status %i for %j, with a message and no stack', async (status, args, message) => {
    const result = await runCli(args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe('play', () => {
  it('with --watch plays each good save, and waits out a bad one', async () => {
    const path = scratchFile('a.json', ohosFile(continuous(0, 20)));
    const { output } = startNode([CLI, 'play', '--watch', '--json', path]);
    await expect.poll(() => output.stdout).toContain('"durationMs":20');
    writeFileSync(path, '{');
    await expect.poll(() => output.stderr).toContain('never closed');
    renameSync(scratchFile('a.tmp', ohosFile(continuous(0, 30)), dirname(path)), path);
    await expect.poll(() => output.stdout).toContain('"durationMs":30');
  });

  it('draws the effect, and sums up a preset with its count', async () => {
    const args = ['play', 'haptic.notice.success', '--device', 'virtual'];
    expect((await runCli(args)).stdout).toMatch(/left +│█+ +█+/);
    expect(JSON.parse((await runCli([...args, '--count', '3', '--json'])).stdout)).toMatchObject({
      deviceId: 1,
      durationMs: 427,
    });
  });

  it('plays as a phone would, and takes --without-hd for one of them', async () => {
    const file = scratchFile('a.json', ohosFile(continuous(0, 200), transient(50)));
    const eventsWith = async (...flags) =>
      JSON.parse((await runCli(['play', file, '--device', 'virtual', '--json', ...flags])).stdout).events;
    const flags = [
      [],
      ['--as', 'iphone'],
      ['--as', 'android'],
      ['--as', 'ohos-without-hd'],
      ['--without-hd'],
    ];
    expect(await Promise.all(flags.map((each) => eventsWith(...each)))).toEqual([2, 2, 1, 1, 1]);
  });
});

describe('on emulated pads', { tags: ['rig'] }, () => {
  it('devices lists the pads without opening anything', async () => {
    const rig = await rigWith(['keyboard', 'dualsense-usb', 'ds4-bt']);
    const devices = JSON.parse((await runCli(['devices', '--json'], { rig })).stdout);
    expect(
      devices.map(({ deviceId, name, transport, isLocal }) => [deviceId, name, transport, isLocal]),
    ).toEqual([
      [1, 'Virtual device', 'virtual', false],
      [2, 'DualSense', 'usb', true],
      [3, 'DualShock 4', 'bluetooth', false],
    ]);
    expect(await rig.log()).toEqual([]);
  });

  it.each(['dualsense-usb', 'ds4-bt'])('play rumbles a %s and leaves it off', async (model) => {
    const rig = await rigWith([model]);
    const file = scratchFile('a.json', ohosFile(continuous(0, 300, 100, 36), continuous(500, 300, 40, 100)));
    expect((await runCli(['play', file], { rig })).status).toBe(0);
    const writes = await rig.writes();
    expect(writes.filter((write) => write.error)).toEqual([]);
    expect(writes.filter(isMoving).map(({ left, right }) => [left, right])).toEqual([
      [0.8, 0.6],
      [0, 0.4],
    ]);
    expect(writes.slice(-2).some(isMoving)).toBe(false);
    expect((await rig.log()).at(-1).kind).toBe('close');
  });
});
