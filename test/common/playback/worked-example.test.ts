import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Signal } from '../../../common/effect/signal';
import { stepsOf } from '../../../common/playback/pacing';
import { Passes } from '../../../common/playback/program';
import { dualShock4Report, DUALSHOCK4_MODELS } from '../../../main/backends/hid/dualshock4';
import { amplitudesOf } from '../../../main/backends/hid/pad-model';
import { ROOT } from '../../support/shared';

const EVENTS = [
  { type: 'continuous', startMs: 0, durationMs: 100, intensity: 40, frequency: 0, side: 'both' },
  { type: 'transient', startMs: 104, intensity: 100, frequency: 100, side: 'both' },
];

it("gives the steps and reports of the architecture page's worked example", () => {
  const signal = new Signal({ events: EVENTS });
  const voice = {
    signal,
    passes: new Passes(signal.lengthMs, { count: 2 }),
    startMs: 1000,
    gain: 1,
    motors: [0, 1],
  };
  const rows = [...stepsOf([voice], DUALSHOCK4_MODELS[0].profile('usb'))].map(({ timeMs, levels }) => {
    const bytes = dualShock4Report(amplitudesOf(levels), 'usb').subarray(0, 6).toString('hex').match(/../g);
    return [String(timeMs), ...levels.map(({ amplitude }) => String(amplitude)), `\`${bytes.join(' ')}\``];
  });
  const page = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const documented = page.match(/^\| 1\d{3}.*/gm)?.map((line) =>
    line
      .split('|')
      .slice(1, 5)
      .map((cell) => cell.trim()),
  );
  expect(documented).toEqual(rows.slice(0, 6));
});
