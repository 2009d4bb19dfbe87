import { type Device, isCorrecting, type Motor, type Tuning } from '../device';
import type { MotorFigures } from '../measurement';
import { clamp, lerp } from '../numbers';

/** What correction needs to know of a motor. */
export type MotorModel = Pick<
  MotorFigures,
  'startThreshold' | 'timeConstantMs' | 'fallTimeConstantMs' | 'idleLevel' | 'response'
>;

/** So that a start does not hang on the last bit of the level, or on the battery. */
const THRESHOLD_MARGIN = 0.02;

/** For an eccentric motor that has not been measured. It errs toward doing little, since no good figures are published. */
function mildModel(startThreshold: number): MotorModel {
  const response = [0, 0.05, 0.15, 0.3, 0.6, 1].map((strength) => ({
    level: lerp(startThreshold, 1, strength ** 0.7),
    strength,
  }));
  return { startThreshold, timeConstantMs: 20, fallTimeConstantMs: 20, idleLevel: 0, response };
}

const MILD_MODELS: Partial<Record<Motor['kind'], MotorModel>> = {
  heavy: mildModel(0.12),
  light: mildModel(0.08),
};

export const hasMildModel = ({ profile }: Device): boolean =>
  profile.motors.some(({ kind }) => kind in MILD_MODELS);

/** One for each motor that is to be corrected. Undefined if none is. */
export function modelsOf(
  { profile, isAudio }: Device,
  tuning: Tuning,
): (MotorModel | undefined)[] | undefined {
  if (isAudio || !isCorrecting(tuning)) return undefined;
  return profile.motors.map(({ kind }, index) => {
    const measured = tuning.measurement?.motors.find(({ vibratorId }) => vibratorId === index + 1);
    if (!measured?.moved) return tuning.isCorrected ? MILD_MODELS[kind] : undefined;
    const { startThreshold, timeConstantMs, fallTimeConstantMs, idleLevel, response } = measured;
    return { startThreshold, timeConstantMs, fallTimeConstantMs, idleLevel, response };
  });
}

export const leastLevelOf = ({ startThreshold }: MotorModel): number =>
  Math.min(1, startThreshold + THRESHOLD_MARGIN);

/** The level that holds the motor at a strength: its response, read backwards. */
export function levelFor(model: MotorModel, strength: number): number {
  const { response } = model;
  const next = response.findIndex((point) => point.strength >= strength);
  if (next < 0) return 1;
  const to = response[next];
  const from = response[next - 1] ?? to;
  const share = to === from ? 0 : (strength - from.strength) / (to.strength - from.strength);
  return clamp(lerp(from.level, to.level, share), leastLevelOf(model), 1);
}

export function strengthAt({ response }: MotorModel, level: number): number {
  const next = response.findIndex((point) => point.level >= level);
  if (next <= 0) return next < 0 ? 1 : response[0].strength;
  const from = response[next - 1];
  const to = response[next];
  return lerp(from.strength, to.strength, (level - from.level) / (to.level - from.level));
}
