import { z } from 'zod';
import { phrase, t, translate } from './language/translate';

// These are stored, so they only ever gain optional fields.

const share = z.number().min(0).max(1);
const timeConstant = z.number().min(1).max(1000);

const figuresSchema = z.object({
  /** From the write to the first motion that the sensor feels: the median, and the 95th percentile. */
  latencyMs: z.number(),
  latencyP95Ms: z.number(),
  /** The least level that starts it from rest. */
  startThreshold: share,
  /** In this time its speed makes 63 % of a change, on the way up and on the way down. */
  timeConstantMs: timeConstant,
  fallTimeConstantMs: timeConstant,
  /** The level at which its speed would be nothing, if it followed its response all the way down. */
  idleLevel: z.number().min(0).max(0.99),
  /** The RMS acceleration at full level. */
  fullStrengthG: z.number().positive(),
  /** Its steady strength by level, as a share of the full one. It rises, from the least level that was felt to 1. */
  response: z.array(z.object({ level: share, strength: share })).min(2),
  /** Its mean strength after a write of the full level, for the plot. */
  rise: z.array(z.object({ timeMs: z.number(), strength: z.number() })),
});

const named = { vibratorId: z.int().positive(), name: z.string() };
const noFigures = { latencyMs: z.null(), startThreshold: z.null(), timeConstantMs: z.null() };

const motorSchema = z.union([
  figuresSchema.extend({ ...named, moved: z.literal(true) }),
  /** Null is "could not tell". The reason, like the name, is in English. */
  z.object({ ...named, moved: z.literal([false, null]), reason: z.string(), ...noFigures }),
]);

export const measurementSchema = z.object({
  measuredAt: z.string(),
  batteryPercent: z.number().optional(),
  motors: z.array(motorSchema),
});

export type MotorFigures = z.output<typeof figuresSchema>;
export type MotorMeasurement = z.output<typeof motorSchema>;
export type Measurement = z.output<typeof measurementSchema>;

export interface MeasuringProgress {
  /** 0..1 */
  share: number;
  /** Absent while it waits for the pad to lie still. */
  motorName?: string;
}

export const MEASURING_GUIDE = phrase`Lay the pad on something soft, such as a folded towel, and leave it and the table alone. It rumbles for about a minute.`;

/** A motor of which nothing could be told keeps the figures that it had. */
export function mergedMeasurement(earlier: Measurement | undefined, later: Measurement): Measurement {
  if (!earlier) return later;
  if (later.motors.every(({ moved }) => moved === null))
    return earlier.motors.some(({ moved }) => moved !== null) ? earlier : later;
  const motors = later.motors.map((motor) => {
    const before = earlier.motors.find(({ vibratorId }) => vibratorId === motor.vibratorId);
    return motor.moved === null && before?.moved ? before : motor;
  });
  return { ...later, motors };
}

export function describeMotor(motor: MotorMeasurement): string {
  if (motor.moved === null) return t`Could not tell. ${translate(motor.reason)}`;
  if (!motor.moved) return t`It did not move. ${translate(motor.reason)}`;
  const percent = Math.round(100 * motor.startThreshold);
  return t`It moves ${motor.latencyMs} ms after a write, starts at ${percent} %, and has a time constant of ${motor.timeConstantMs} ms.`;
}
