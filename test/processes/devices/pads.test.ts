import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { channel, continuous, fileOfChannels, ohosFile, points } from '../../support/ohos';
import { isMoving, rigWith, runCli, startScript } from '../../support/processes';

const ramp = (startMs) => continuous(startMs, 300, 100, 50, points([0, 0.2], [100, 1], [200, 1], [300, 0.2]));
const LEFT_THEN_RIGHT = fileOfChannels(channel(1, [ramp(0)]), channel(2, [ramp(400)]));

describe('each pad, through the real node-hid', { tags: ['rig'] }, () => {
  it.each([
    ['dualsense-usb', 10, 1],
    ['dualsense-bt', 20, 1],
    ['dualsense-edge-usb', 10, 1],
    ['dualsense-old-usb', 10, 0.498],
    ['ds4-usb', 10, 1],
    ['ds4-bt', 20, 1],
    ['ds4-dongle', 10, 1],
    ['switch-pro-usb', 30, 1],
    ['switch-pro-bt', 60, 1],
    ['switch-pro-clone', 30, 1],
    ['xbox-bt', 50, 1],
    ['xbox-one-s-bt', 50, 1],
    ['xbox-elite2-bt', 50, 1],
    ['stadia-usb', 20, 1],
    ['steam-deck', 20, 1],
    ['steam-controller', 10, 1],
    ['steam-receiver', 10, 1],
    ['8bitdo-pro2', 20, 1],
    ['8bitdo-ultimate2', 20, 1],
    ['8bitdo-ultimate3', 20, 1],
  ])(
    '%s plays left then right, is paced for a gap of %i ms, leaves the triggers, and stops twice',
    async (model, gapMs, peak) => {
      const rig = await rigWith(['keyboard', 'steam-deck-keyboard', model]);
      const [played, listed] = await Promise.all([
        runCli(['play', scratchFile('a.json', LEFT_THEN_RIGHT)], { rig }),
        runCli(['devices', '--json'], { rig }),
      ]);
      expect([played.status, JSON.parse(listed.stdout).at(-1).gapMs]).toEqual([0, gapMs]);
      const log = await rig.log();
      const writes = await rig.writes();
      expect(log.filter((entry) => entry.error || entry.pad !== 2)).toEqual([]);
      const sides = writes
        .filter(isMoving)
        .map(({ left, right }) => (left && right ? 'both' : left ? 'left' : 'right'));
      expect([...new Set(sides)]).toEqual(['left', 'right']);
      expect(Math.max(...writes.map(({ left, right }) => Math.max(left, right)))).toBe(peak);
      expect(writes.filter((write) => write.left_trigger || write.right_trigger)).toEqual([]);
      expect([writes.slice(-2).some(isMoving), log.at(-1).kind]).toEqual([false, 'close']);
    },
  );

  it.each([
    ['joycon-l', 'left'],
    ['joycon-r', 'right'],
    ['joycon-grip-r', 'right'],
  ])('%s plays every side on its %s actuator, at the real frequency', async (model, side) => {
    const rig = await rigWith([model]);
    await runCli(
      [
        'play',
        scratchFile(
          'a.json',
          fileOfChannels(
            channel(1, [continuous(0, 250, 100, 0)]),
            channel(2, [continuous(400, 250, 100, 100)]),
          ),
        ),
      ],
      { rig },
    );
    const writes = await rig.writes();
    expect(writes.filter(({ error }) => error)).toEqual([]);
    expect([
      ...new Set(writes.filter(isMoving).map((write) => `${write[side]} at ${write[`${side}_hz`]}`)),
    ]).toEqual(['1 at 80', '1 at 320']);
  });

  it.each(['dualsense-usb', 'dualsense-bt', 'xbox-bt', '8bitdo-ultimate3'])(
    '%s moves a trigger when it is named, and turns it off',
    async (model) => {
      const rig = await rigWith([model]);
      await startScript('await buzz(300, { id: 4 })', { rig }).done;
      const writes = (await rig.writes()).filter((write) => 'right_trigger' in write);
      expect(
        writes.map((write) => [write.left, write.right, write.left_trigger, write.right_trigger]),
      ).toEqual([
        [0, 0, 0, 1],
        [0, 0, 0, 0],
        [0, 0, 0, 0],
      ]);
    },
  );

  it('readies a Bluetooth DualSense before its clock starts, uses improved rumble, releases it, and warns once', async () => {
    const rig = await rigWith(['dualsense-bt']);
    const args = ['play', scratchFile('a.json', ohosFile(continuous(0, 200)))];
    const home = scratchFolder();
    expect((await runCli(args, { rig, home })).stderr).toContain('extended mode');
    expect((await rig.writes()).map((write) => [write.mode, isMoving(write)])).toEqual([
      [undefined, false],
      ['improved', true],
      ['improved', false],
      ['improved', false],
      [undefined, false],
    ]);
    expect((await runCli(args, { rig, home })).stderr).toBe('');
  });

  it('lists a pad once, by its cable, when it is on Bluetooth too, and keeps its id when the cable goes', async () => {
    const rig = await rigWith(['dualsense-usb', 'dualsense-bt-twin']);
    const listed = async () =>
      JSON.parse((await runCli(['devices', '--json'], { rig })).stdout)
        .slice(1)
        .map(({ deviceId, transport }) => [deviceId, transport]);
    expect(await listed()).toEqual([[2, 'usb']]);
    await rig.unplug(0);
    expect(await listed()).toEqual([[2, 'bluetooth']]);
  });

  it('tells twins with the same serial number apart, and plays on several pads', async () => {
    const rig = await rigWith(['switch-pro-usb', 'switch-pro-usb', 'ds4-usb']);
    await runCli(['play', 'haptic.notice.fail', '--device', '3', '--device', 'dualshock'], { rig });
    expect([...new Set((await rig.writes()).filter(isMoving).map(({ pad }) => pad))].sort()).toEqual([1, 2]);
  });
});
