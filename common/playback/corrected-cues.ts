// A slow motor cannot be corrected by its levels alone, so the ends of its cues move too. A tap is made longer,
// until the motor can reach its strength. A continuous cue ends early by as long as the motor coasts, and pauses
// before a tap that would not stand out from it.

import type { DeviceProfile } from '../device';
import { toneAt, TRANSIENT_SLOT_MS } from '../effect/effect';
import { clamp, lerp } from '../numbers';
import { shareOf } from './levels';
import { levelFor, type MotorModel, strengthAt } from './motor-model';
import { type Cue, cuesBetween, type Voice } from './voice';

/** A motor's strength halves this many time constants after its stop, since strength is the square of speed. */
const HALF_FALL = Math.LN2 / 2;
/** No release takes more of a cue than this. */
const MOST_RELEASED = 0.25;
/** The silence that lets a tap be told from what came before it. */
const CLEARING_MS = 30;
/** Two strengths must differ by this ratio to be told apart. */
const FELT_RATIO = 1.4;
/** Taps up to this intensity are never weakened. */
const FAINT_TAP = 10;
/** Every cue that can change another lies within this time of it. */
const NEIGHBOURHOOD_MS = TRANSIENT_SLOT_MS + CLEARING_MS;

const isTap = ({ event }: Cue): boolean => event.type === 'transient';
const sharesMotors = ({ event: first }: Cue, { event: second }: Cue): boolean =>
  first.side === second.side || first.side === 'both' || second.side === 'both';

/** Maps a tap's intensity onto what the motor reaches within a slot. Strong and middling taps would feel alike otherwise. */
function reachableIntensity(intensity: number, share: number, model: MotorModel): number {
  const speed = lerp(model.idleLevel, 1, 1 - Math.exp(-TRANSIENT_SLOT_MS / model.timeConstantMs));
  const reach = Math.min(1, strengthAt(model, speed) / share);
  return Math.max(intensity * reach, Math.min(intensity, FAINT_TAP));
}

/** A tap ends before a slow motor is up to speed, so it may use more of its slot. */
function lengthened(tap: Cue, others: Cue[], model: MotorModel, { motors }: DeviceProfile): Cue {
  const { event, voice } = tap;
  const hasPartner = event.side === 'both' && voice.motors.length > 1;
  const share = Math.max(...voice.motors.map((motor) => shareOf(motors[motor], event.frequency, hasPartner)));
  const intensity = reachableIntensity(event.intensity, share, model);
  const speed = levelFor(model, (intensity / 100) * share * voice.gain) - model.idleLevel;
  const neededMs = -model.timeConstantMs * Math.log(Math.max(0, 1 - speed / (1 - model.idleLevel)));
  const nextTapsMs = others
    .filter((other) => isTap(other) && other.startMs > tap.startMs)
    .map(({ startMs }) => startMs);
  const runEndMs = voice.startMs + voice.passes.durationMs;
  const latestMs = Math.min(
    tap.originMs + TRANSIENT_SLOT_MS,
    runEndMs,
    Math.min(...nextTapsMs) - CLEARING_MS,
  );
  const endMs = Math.max(tap.endMs, Math.min(latestMs, tap.startMs + neededMs));
  return { ...tap, event: { ...event, intensity }, endMs };
}

/** It ends early by as long as the motor coasts, and makes way for each tap that would not stand out from it. */
function released(cue: Cue, others: Cue[], model: MotorModel): Cue[] {
  const goesOn = others.some(
    (other) => !isTap(other) && other.startMs <= cue.endMs + 1 && other.endMs > cue.endMs,
  );
  const releaseMs = clamp(
    HALF_FALL * model.fallTimeConstantMs,
    0,
    Math.min(CLEARING_MS, MOST_RELEASED * (cue.endMs - cue.startMs)),
  );
  const pieces = [{ ...cue, endMs: goesOn ? cue.endMs : cue.endMs - releaseMs }];
  for (const tap of others.filter(isTap)) {
    const last = pieces[pieces.length - 1];
    if (tap.startMs - 2 * CLEARING_MS < cue.startMs || tap.startMs >= last.endMs) continue;
    const under = toneAt(cue.event, tap.startMs - cue.originMs).intensity;
    if (Math.min(100, under + tap.event.intensity) >= FELT_RATIO * under) continue;
    const isCrowded = others.some(
      (other) =>
        isTap(other) && other.startMs < tap.startMs && other.startMs > tap.startMs - NEIGHBOURHOOD_MS,
    );
    if (isCrowded || tap.startMs === last.startMs) continue;
    pieces.push({ ...last, startMs: tap.startMs });
    last.endMs = tap.startMs - CLEARING_MS;
  }
  return pieces;
}

/** The cues of a voice, with their ends moved to suit its slowest motor if it is corrected. */
export function correctedCuesBetween(
  voice: Voice,
  profile: DeviceProfile,
  fromMs: number,
  toMs: number,
): Cue[] {
  if (!voice.models) return cuesBetween(voice, fromMs, toMs);
  const models = voice.motors.flatMap((motor) => voice.models?.[motor] ?? []);
  const slowest = models.sort((first, second) => second.timeConstantMs - first.timeConstantMs).at(0);
  // A motor that is quicker than the reports has no lag that their times could make up for.
  if (!slowest || slowest.timeConstantMs < profile.gapMs) return cuesBetween(voice, fromMs, toMs);
  const cues = cuesBetween(voice, fromMs - 2 * NEIGHBOURHOOD_MS, toMs + NEIGHBOURHOOD_MS);
  return cues
    .flatMap((cue) => {
      const others = cues.filter((other) => other !== cue && sharesMotors(cue, other));
      return isTap(cue) ? lengthened(cue, others, slowest, profile) : released(cue, others, slowest);
    })
    .filter(({ startMs, endMs }) => endMs > fromMs && startMs <= toMs);
}
