import { describe, expect, it } from 'vitest';
import { useDevices } from '../../renderer/devices/devices-store';
import { useMeasuring } from '../../renderer/devices/measuring/measuring-store';
import { useEditor } from '../../renderer/editor/editor-store';
import { audition } from '../../renderer/library/open-presets';
import { usePlayAs } from '../../renderer/play-bar/play-as-store';
import { continuous, ohosFile, points } from '../support/ohos';
import { MEASUREMENT } from '../support/samples';
import { RecordingPad } from '../support/simulated-engine';
import { openFile } from '../workbench/workbench';

const LONG_HUM = ohosFile(continuous(0, 5000, 60, 0));
const heavyLevelsOf = ({ reports }) =>
  new Set(reports.map(({ amplitudes }) => amplitudes[0]).filter(Boolean));

async function playing(content = LONG_HUM, options) {
  const lab = await openFile(content, options);
  await lab.run('play-pause');
  await lab.wait(200);
  expect(lab.pad.isOn).toBe(true);
  return lab;
}

function weakenFirstEvent() {
  useEditor().step(1);
  useEditor().applyToEach((event) => ({ ...event, intensity: 20 }));
}

describe('the play bar', () => {
  it('pauses with the motors off, and goes on from there', async () => {
    const { run, wait, pad, playBar } = await playing();
    await run('play-pause');
    await wait(1000);
    const { positionMs } = playBar;
    expect([pad.isOn, playBar.state, positionMs]).toEqual([false, 'paused', expect.closeTo(200, -1.6)]);
    await run('play-pause');
    await wait(5000);
    expect(pad.reports.at(-2).timeMs - pad.onsetsMs[1]).toBe(5000 - positionMs);
  });

  it('stops with the motors off, and rewinds', async () => {
    const { run, wait, pad, playBar } = await playing();
    await run('stop-all');
    await wait(50);
    expect([pad.isOn, playBar.state, playBar.positionMs]).toEqual([false, 'stopped', 0]);
  });

  it('plays at its strength, as often as its count says, and then has the figures', async () => {
    const { run, wait, pad, playBar } = await openFile(ohosFile(continuous(50, 100, 80, 0)));
    Object.assign(playBar, { strength: 50, count: 2 });
    await run('play-pause');
    await wait(500);
    expect([pad.onsetsMs, heavyLevelsOf(pad)]).toEqual([[50, 200], new Set([0.4])]);
    expect(playBar.figures.reportsSent).toBe(pad.reports.length);
  });

  it('stops when another tab is shown', async () => {
    const { run, wait, pad } = await playing();
    await run('new');
    await wait(50);
    expect(pad.isOn).toBe(false);
  });

  it('keeps a playhead for each tab', async () => {
    const { run, after, playBar } = await openFile();
    await after(playBar.seek(300));
    await run('new');
    expect(playBar.positionMs).toBe(0);
    await run('previous-tab');
    expect(playBar.positionMs).toBe(300);
  });
});

describe('a loop', () => {
  it('plays an edit as it is made', async () => {
    const { run, wait, pad } = await openFile();
    useEditor().step(1);
    await run('loop-selection', 'play-pause');
    await wait(100);
    useEditor().applyToEach((event) => ({ ...event, intensity: 20 }));
    await wait(1500);
    // The tap beyond the range would have played at a half.
    expect([heavyLevelsOf(pad), pad.amplitudes[0]]).toEqual([new Set([0.6, 0.2]), 0.2]);
  });

  it('keeps its range through a flip between a variant and its original', async () => {
    const { run, wait, pad } = await openFile();
    await run('duplicate-tab');
    weakenFirstEvent();
    await run('loop-selection', 'play-pause');
    for (const level of [0.2, 0.6, 0.2]) {
      await wait(1000);
      expect(pad.amplitudes[0]).toBe(level);
      await run('flip-tabs');
    }
    expect(heavyLevelsOf(pad)).toEqual(new Set([0.2, 0.6]));
  });

  it('goes on with all of another tab that is shown', async () => {
    const { run, playBar } = await openFile();
    await run('duplicate-tab', 'selectAll', 'loop-selection', 'play-pause', 'previous-tab');
    expect([playBar.isPlaying, playBar.isLooping, playBar.loopRange]).toEqual([true, true, undefined]);
  });

  it('is set aside for previews, and comes back with the next tab that is none', async () => {
    const { run, after, presetNamed, playBar } = await openFile();
    await run('loop');
    for (const name of ['Soft', 'Hard']) await after(audition(presetNamed(name)));
    expect(playBar.isLooping).toBe(false);
    await run('previous-tab');
    expect(playBar.isLooping).toBe(true);
  });
});

it('goes on through a flip without a loop too', async () => {
  const { run, wait, pad } = await openFile(LONG_HUM);
  await run('duplicate-tab');
  weakenFirstEvent();
  await run('play-pause', 'flip-tabs');
  await wait(100);
  expect(pad.amplitudes[0]).toBe(0.6);
});

it('plays as a phone without HD would, with no curve', async () => {
  const swell = points([0, 0.1], [100, 0.4], [200, 0.7], [300, 1]);
  const { run, wait, pad } = await openFile(ohosFile(continuous(0, 300, 60, 0, swell)));
  usePlayAs().target = 'ohos-without-hd';
  await run('play-pause');
  await wait(1100);
  expect(heavyLevelsOf(pad).size).toBe(1);
});

describe('the devices', () => {
  const twoPads = () => ({ pads: [new RecordingPad('First'), new RecordingPad('Second')] });
  const named = (name) => useDevices().all.find((device) => device.name === name);

  it('are listed with the pads first', async () => {
    await openFile(LONG_HUM, twoPads());
    expect(useDevices().all.map(({ name }) => name)).toEqual(['First', 'Second', 'Virtual device']);
  });

  it('stop when another is chosen', async () => {
    const { after, wait, pad } = await playing();
    await after(useDevices().choose(named('Virtual device')));
    await wait(50);
    expect(pad.isOn).toBe(false);
  });

  it('play along in step', async () => {
    const { pads } = twoPads();
    const { after, run, wait } = await openFile(undefined, { pads });
    await after(useDevices().togglePlayingAlong(named('Second')));
    await run('play-pause');
    await wait(1100);
    expect(pads.map(({ onsetsMs }) => onsetsMs)).toEqual([
      [100, 952],
      [100, 952],
    ]);
  });

  it('take a new trim while they play', async () => {
    const { wait, pad } = await playing();
    useDevices().tune(named('Pad'), { trim: 50 });
    await wait(50);
    expect(pad.amplitudes[0]).toBeCloseTo(0.3);
  });

  it('say that a pad was lost, until it is back', async () => {
    const { wait, pad, notice } = await playing();
    pad.isPlugged = false;
    await wait(1000);
    expect(notice()).toContain('was disconnected');
    pad.isPlugged = true;
    await wait(200);
    expect(notice()).toBeUndefined();
  });
});

describe('measuring a pad', () => {
  it('keeps the result, which corrects the next playback', async () => {
    const { handlers, after, run, wait, pad, settings } = await openFile(
      ohosFile(continuous(0, 1000, 10, 0)),
    );
    handlers['motion:measure'] = () => MEASUREMENT;
    await after(useMeasuring().start(useDevices().local));
    expect(Object.values(settings.current.tunings)).toMatchObject([{ measurement: MEASUREMENT }]);
    await run('play-pause');
    await wait(500);
    expect(pad.amplitudes[0]).toBeCloseTo(Math.sqrt(0.1), 1);
  });

  it('says why it failed', async () => {
    await openFile();
    await useMeasuring().start({ deviceId: 9 });
    expect([useMeasuring().failure, useMeasuring().progress]).toEqual([
      'That pad is gone. Reconnect it.',
      undefined,
    ]);
  });
});
