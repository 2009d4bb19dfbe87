import { HEAVY_AND_LIGHT } from '../../common/device';
import { effectLengthMs } from '../../common/effect/effect';
import { Signal } from '../../common/effect/signal';
import { firstIndexWhere } from '../../common/numbers';
import { levelsAt } from '../../common/playback/levels';
import { Passes } from '../../common/playback/program';
import { cuesBetween } from '../../common/playback/voice';

const REST_MS = 300;
const SIDES = ['left', 'right'];
/** The rig counts a motor as turning above a speed of 0.05. */
const TURNING = 0.05 ** 2;
const OPENING_TAP = { type: 'transient', startMs: 0, intensity: 100, frequency: 50, side: 'both' };

/** One effect with a rest after each of these. It opens with a full tap, whose write tells when it began. */
export function inARow(effects) {
  const events = [OPENING_TAP];
  let offsetMs = 2 * REST_MS;
  for (const effect of effects) {
    events.push(...effect.events.map((event) => ({ ...event, startMs: event.startMs + offsetMs })));
    offsetMs += effectLengthMs(effect) + REST_MS;
  }
  return { events, lengthMs: offsetMs };
}

/** Judges the motion that the rig logged against the design, after taking off the motor's own delay. */
export function judgeMotion(log, effect, { delayMs, motors = HEAVY_AND_LIGHT }) {
  const startMs = log.find((entry) => entry.kind === 'write' && entry.left > 0).t_ms + delayMs;
  const signal = new Signal(effect);
  const voice = { signal, passes: new Passes(signal.lengthMs, {}), startMs: 0, gain: 1, motors: [0, 1] };
  const motion = log
    .filter(
      ({ kind, t_ms }) => kind === 'motion' && t_ms >= startMs + REST_MS && t_ms < startMs + effect.lengthMs,
    )
    .map((entry) => ({ ...entry, timeMs: entry.t_ms - startMs }));
  const errors = motion.flatMap((entry) => {
    const designed = levelsAt(cuesBetween(voice, entry.timeMs, entry.timeMs), { motors }, entry.timeMs);
    return SIDES.map((side, motor) => Math.abs(designed[motor].amplitude - entry[side]));
  });
  const taps = effect.events
    .slice(1)
    .filter(({ type, intensity }) => type === 'transient' && intensity >= 10);
  const indexAt = (timeMs) => firstIndexWhere(motion, (entry) => entry.timeMs >= timeMs);
  const startsMotor = (tap) =>
    motion
      .slice(indexAt(tap.startMs), indexAt(tap.startMs + 60))
      .some((entry) => SIDES.some((side) => entry[side] > TURNING));
  return {
    error: (100 * errors.reduce((sum, error) => sum + error, 0)) / errors.length,
    taps: taps.length,
    stillTaps: taps.filter((tap) => !startsMotor(tap)).length,
  };
}
