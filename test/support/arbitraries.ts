import fc from 'fast-check';

/** `npm run test:unit` tries the first fifth of each property's cases, and `npm test` tries them all. */
const SHARE_OF_CASES = process.env.HAPTIC_LAB_FEWER_CASES ? 0.2 : 1;

export const seeded = (cases = 100) => ({ seed: 20261220, numRuns: Math.ceil(cases * SHARE_OF_CASES) });

const percent = fc.integer({ min: 0, max: 100 });

function anyEvent({ maxStartMs = 2000, maxDurationMs = 600, maxPoints = 8 } = {}) {
  const shared = {
    startMs: fc.integer({ min: 0, max: maxStartMs }),
    intensity: percent,
    frequency: percent,
    side: fc.constantFrom('both', 'both', 'left', 'right'),
  };
  const point = fc.tuple(fc.integer({ min: 0, max: 1000 }), percent, fc.integer({ min: -100, max: 100 }));
  const continuous = fc
    .record({
      ...shared,
      durationMs: fc.integer({ min: 1, max: maxDurationMs }),
      points: fc.array(point, { maxLength: maxPoints, size: 'max' }),
    })
    .map(({ points, ...event }) => {
      const curve = points
        .map(([share, gain, frequencyShift]) => ({
          timeMs: Math.round((share * event.durationMs) / 1000),
          gain: gain / 100,
          frequencyShift,
        }))
        .sort((first, second) => first.timeMs - second.timeMs);
      return { type: 'continuous', ...event, ...(curve.length > 0 && { curve }) };
    });
  return fc.oneof(
    fc.record(shared).map((event) => ({ type: 'transient', ...event })),
    continuous,
  );
}

export function anyEffect({ maxEvents = 12, ...options } = {}) {
  return fc
    .array(anyEvent(options), { minLength: 1, maxLength: maxEvents, size: 'max' })
    .map((events) => ({ events }));
}
