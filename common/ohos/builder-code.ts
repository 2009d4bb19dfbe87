import { curveOf, type Effect, type HapticEvent, SIDES } from '../effect/effect';
import { gainForDevice } from './gain';

/** The arguments of one call on a `VibratorPatternBuilder`. */
export interface BuilderCall {
  time: number;
  /** Absent for a transient. */
  duration?: number;
  options: {
    intensity: number;
    frequency: number;
    index: number;
    points?: { time: number; intensity: number; frequency: number }[];
  };
}

export function builderCallOf(event: HapticEvent): BuilderCall {
  const points = curveOf(event).map(({ timeMs, gain, frequencyShift }) => ({
    time: Math.round(timeMs),
    intensity: gainForDevice(gain),
    frequency: Math.round(frequencyShift),
  }));
  return {
    time: Math.round(event.startMs),
    duration: event.type === 'continuous' ? Math.round(event.durationMs) : undefined,
    options: {
      intensity: Math.round(event.intensity),
      frequency: Math.round(event.frequency),
      index: SIDES.indexOf(event.side),
      ...(points.length > 0 && { points }),
    },
  };
}

/** An object literal of the fields that have a value, each of which is code already. */
export function literal(fields: Record<string, string | number | boolean | undefined>): string {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return `{ ${entries.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
}

/** The lines that follow `new vibrator.VibratorPatternBuilder()`, up to but not including `.build()`. */
export function builderCalls(events: HapticEvent[]): string[] {
  return events.map(builderCallOf).flatMap(({ time, duration, options: { points, ...tone } }) => {
    if (duration === undefined) return `  .addTransientEvent(${time}, ${literal(tone)})`;
    const start = `  .addContinuousEvent(${time}, ${duration}, `;
    if (!points) return `${start}${literal(tone)})`;
    return [
      `${start}${literal(tone).slice(0, -2)}, points: [`,
      ...points.map((point) => `    ${literal(point)},`),
      '  ] })',
    ];
  });
}

/** Statements that leave the effect in a constant named `pattern`. */
export function builderCode(effect: Effect): string[] {
  return [
    'const pattern: vibrator.VibratorPattern = new vibrator.VibratorPatternBuilder()',
    ...builderCalls(effect.events),
    '  .build();',
  ];
}
