import fc from 'fast-check';

export const SEEDED = { seed: 20261220, numRuns: 100 };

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
