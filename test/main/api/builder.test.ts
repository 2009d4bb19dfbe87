import { describe, expect, it } from 'vitest';
import { VibratorPatternBuilder } from '../../../main/engine/api/pattern-builder';

const points = (count, more = {}) => Array.from({ length: count }, (_, time) => ({ time, ...more }));
const withTaps = (count) =>
  points(count).reduce((builder, { time }) => builder.addTransientEvent(time), new VibratorPatternBuilder());

describe('VibratorPatternBuilder', () => {
  it('fills in the defaults, sorts nothing, and cuts point intensity to a whole percent', () => {
    const curve = [
      { time: 9, intensity: 0.29 },
      { time: 0 },
      { time: 5, frequency: -100 },
      { time: 10.9, intensity: 0 },
    ];
    expect(
      new VibratorPatternBuilder()
        .addTransientEvent(50.7)
        .addContinuousEvent(0, 10, { index: 2, points: curve })
        .build(),
    ).toEqual({
      time: 0,
      events: [
        { eventType: 1, time: 50, duration: 48, intensity: 100, frequency: 50, index: 0, points: [] },
        {
          eventType: 0,
          time: 0,
          duration: 10,
          intensity: 100,
          frequency: 50,
          index: 2,
          points: [
            [9, 28, 0],
            [0, 100, 0],
            [5, 100, -100],
            [10, 0, 0],
          ].map(([time, intensity, frequency]) => ({ time, intensity, frequency })),
        },
      ],
    });
  });

  it('takes the limits themselves, and can be used again', () => {
    const builder = withTaps(126).addContinuousEvent(1_800_000, 5000, {
      intensity: 0,
      frequency: 100,
      points: points(16),
    });
    const first = builder.build();
    expect([
      first.events.length,
      builder.addContinuousEvent(NaN, 1, { points: [] }).build().events.length,
    ]).toEqual([127, 128]);
  });

  it.each([
    [[-1, 10]],
    [[1_800_001, 10]],
    [['0', 10]],
    [[0, 0]],
    [[0, 5001]],
    [[0]],
    [[0, 10, undefined]],
    [[0, 10, null]],
    [[0, 10, 5]],
    ...[
      { intensity: 101 },
      { intensity: '5' },
      { frequency: -1 },
      { index: 3 },
      { index: undefined },
      { points: {} },
      { points: points(3) },
      { points: points(17) },
      { points: points(4, { time: 21 }) },
      { points: points(4, { time: undefined }) },
      { points: points(4, { intensity: 1.5 }) },
      { points: points(4, { frequency: 101 }) },
    ].map((options) => [[0, 20, options]]),
  ])('throws 401 for the continuous event %j', (args) => {
    expect(() => new VibratorPatternBuilder().addContinuousEvent(...args)).toThrow(
      expect.objectContaining({ code: 401 }),
    );
  });

  it.each([[[]], [[-1]], [[1_800_001]], [[0, undefined]], [[0, { frequency: 101 }]]])(
    'throws 401 for the transient %j',
    (args) => {
      expect(() => new VibratorPatternBuilder().addTransientEvent(...args)).toThrow(
        expect.objectContaining({ code: 401 }),
      );
    },
  );

  it.each([0, 129])('throws 401 when building %i events', (count) => {
    expect(() => withTaps(count).build()).toThrow(expect.objectContaining({ code: 401 }));
  });
});
