import type { DeviceProfile } from '../../../common/device';
import { Signal } from '../../../common/effect/signal';
import { stepsOf } from '../../../common/playback/pacing';
import { Passes } from '../../../common/playback/program';

const curve = [0, 1, 0.2, 0].map((gain, index) => ({ timeMs: index * 40, gain, frequencyShift: 0 }));
const tone = { intensity: 80, frequency: 50, side: 'both' } as const;

/** Code that has never run is slow enough to make a first report late by a millisecond, so pacing runs once, dry. */
export function warmUp(profile: DeviceProfile): void {
  const signal = new Signal({
    events: [
      { type: 'continuous', startMs: 0, durationMs: 120, curve, ...tone },
      { type: 'transient', startMs: 125, ...tone },
    ],
  });
  const passes = new Passes(signal.lengthMs, { count: 4 });
  Array.from(stepsOf([{ signal, passes, startMs: 0, gain: 1, motors: [0] }], profile));
}
