import { describe, expect, it } from 'vitest';
import { describeFigures } from '../../../common/playback/progress';
import { PhoneOutput } from '../../../main/backends/adb/phone-output';
import { RunTracker } from '../../../main/engine/playback/run-tracker';
import { VoiceSender } from '../../../main/engine/playback/voice-sender';
import { hum } from '../../../resources/presets/notation';
import { FakeClock } from '../../support/simulated-engine';

/** Plays on an Android 12 phone for a while. Gives each command's time with its waveform, and the run's figures. */
async function played(program, durationMs) {
  const clock = new FakeClock();
  const sent = [];
  const shell = {
    async run(command) {
      if (command.includes('waveform')) sent.push([clock.nowMs(), command.split('waveform -a ')[1]]);
      return { text: '', status: 0 };
    },
  };
  const open = async () => new PhoneOutput(shell, { apiLevel: 31, form: 'waveform' });
  const sender = new VoiceSender({ open, leadMs: 0 }, clock, { onIdle() {}, onStatus() {} });
  const messages = [];
  const tracker = new RunTracker({ program, targets: [{ motors: [0], trim: 100 }] }, clock, (message) =>
    messages.push(message),
  );
  sender.claim(tracker.voices[0], tracker);
  await sender.open();
  tracker.start(0, () => sender.plan());
  await clock.advance(durationMs);
  return { sent, figures: messages.find(({ figures }) => figures)?.figures };
}

describe('a phone, with an injected clock,', () => {
  it('gets a long effect in parts that meet in a silence, each at its time', async () => {
    const effect = { events: [hum(0, 4000, 100, 50), hum(8200, 2000, 60, 50)] };
    const { sent, figures } = await played({ effect }, 11_000);
    expect(sent).toEqual([
      [0, '4000 255'],
      [8200, '2000 153'],
    ]);
    expect(describeFigures(figures)).toBe('Sent in 2 parts');
  });

  it('gets only the rest of an effect that goes on after a pause', async () => {
    const { sent } = await played({ effect: { events: [hum(0, 5000, 60, 50)] }, fromMs: 1000 }, 100);
    expect(sent).toEqual([[0, '4000 153']]);
  });

  it('gets a loop as parts that end, so that it cannot go on without us', async () => {
    const program = { effect: { events: [hum(0, 5000, 60, 50)] }, loop: { fromMs: 0, toMs: 5000 } };
    const { sent } = await played(program, 15_000);
    expect(sent).toEqual([
      [0, '10000 153'],
      [10_000, '10000 153'],
    ]);
  });
});
