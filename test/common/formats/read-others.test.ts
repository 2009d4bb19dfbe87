import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Signal } from '../../../common/effect/signal';
import { continuous, points, read, transient } from '../../support/ohos';
import { ahapCurve, ahapEvent, hapticClip, heFile, SAMPLES } from '../../support/samples';
import { corpusRows } from '../../support/shared';

const levels = (file, timesMs, key = 'intensity') =>
  timesMs.map((timeMs) => Math.round(new Signal(read(file).effect).at(timeMs).left[key]));
const ahap = (...Pattern) => ({ Pattern });
const second = (parameters) => ahapEvent('HapticContinuous', 0, parameters, 1);
const CLOSED = points([0, 0], [10, 1], [90, 1], [100, 0]);

describe('HE', () => {
  it('reads version 1, sides, and transient frequencies beyond the scale', () => {
    const { PatternList } = heFile([0, { ...transient(5, 80, 150), Index: 2 }, transient(5, 80, -50)]);
    const parsed = read({ Metadata: { Version: 1.9 }, Pattern: PatternList[0].Pattern });
    expect(parsed).toMatchObject({
      format: 'he',
      deviceValid: true,
      effect: {
        events: [
          { side: 'right', frequency: 100 },
          { side: 'both', frequency: 0 },
        ],
      },
    });
  });

  it('warns where a device reads text as -1 and goes on', () => {
    expect(read(heFile([0, transient(0, 80, '70')]))).toMatchObject({
      deviceValid: true,
      problems: [{ severity: 'warning' }],
      effect: { events: [{ frequency: 70 }] },
    });
  });

  it.each(
    Object.entries({
      'patterns out of order': heFile([5, transient(0)], [5, transient(0)]),
      'events out of order': heFile([0, transient(9), transient(8)]),
      '17 events': heFile([0, ...Array(17).fill(transient(0))]),
      'no events': heFile([0]),
      'no curve': heFile([0, continuous(0, 100)]),
      'a curve that ends early': heFile([0, continuous(0, 101, 50, 50, CLOSED)]),
      'a curve that starts loud': heFile([
        0,
        continuous(0, 100, 50, 50, CLOSED.with(0, { Time: 0, Intensity: 0.01, Frequency: 0 })),
      ]),
      'a repeated time': heFile([0, continuous(0, 100, 50, 50, CLOSED.with(2, CLOSED[1]))]),
    }),
  )('opens, but a device refuses it, with %s', (_, file) => {
    expect(read(file)).toMatchObject({ deviceValid: false, effect: {}, problems: [{ severity: 'error' }] });
  });

  it("opens the converter's dialect", () => {
    const event = {
      ...continuous(0, 100, 80, 50, points([0, 50], [10, 100], [20, 100], [30, 25])),
      RelativeTime: 0,
    };
    const file = { Metadata: { Version: 1 }, Pattern: [event] };
    expect([read(file).deviceValid, levels(file, [0, 10, 99])]).toEqual([false, [40, 80, 20]]);
  });
});

describe('AHAP', () => {
  it('multiplies by the intensity control, which holds and reaches transients', () => {
    const file = ahap(
      second({ HapticIntensity: 0.8 }),
      ahapCurve('HapticIntensityControl', 0.2, [0.1, 0], [0.3, 0.5]),
      ahapEvent('HapticTransient', 2),
    );
    expect(levels(file, [100, 299, 400, 900, 2000])).toEqual([80, 80, 20, 40, 50]);
  });

  it('adds the sharpness control, to transients too', () => {
    const file = ahap(
      second({ HapticSharpness: 0.8 }),
      { Parameter: { ParameterID: 'HapticSharpnessControl', Time: 0.5, ParameterValue: 0.5 } },
      ahapEvent('HapticTransient', 2),
    );
    expect(levels(file, [499, 500, 2000], 'frequency')).toEqual([80, 100, 100]);
  });

  it('lets the later of two curves win', () => {
    const file = ahap(
      second(),
      ahapCurve('HapticIntensityControl', 0.5, [0, 0.1]),
      ahapCurve('HapticIntensityControl', 0, [0, 0], [1, 1]),
    );
    expect(levels(file, [400, 600, 990])).toEqual([40, 10, 10]);
  });

  it('reads point times as absolute only when every curve says so', () => {
    const curve = ahapCurve('HapticIntensityControl', 0.2, [0.2, 0], [0.6, 1]);
    expect(levels(ahap(second(), curve), [400])).toEqual([50]);
    expect(
      levels(ahap(second(), curve, ahapCurve('HapticSharpnessControl', 0.1, [0, 0])), [400, 600]),
    ).toEqual([0, 50]);
  });

  it('plays attack, release after the duration, and decay when not sustained', () => {
    const released = ahap(second({ AttackTime: 0.2, ReleaseTime: 0.4, DecayTime: 0.1 }));
    expect([levels(released, [100, 900, 1200]), read(released).figures.endMs]).toEqual([[50, 100, 50], 1000]);
    expect(
      levels(
        ahap(second({ AttackTime: 0.2, DecayTime: 0.2, Sustained: 0, ReleaseTime: 1 })),
        [200, 300, 500, 1100],
      ),
    ).toEqual([100, 50, 0, 0]);
  });

  it('clamps, takes Duration, and warns of what it does not know', () => {
    const { Event } = ahapEvent('HapticContinuous', 0, { HapticSharpness: -1, HapticAttackTime: 1 });
    const parsed = read(ahap({ Event: { ...Event, Duration: 70 } }));
    expect(parsed).toMatchObject({
      effect: { events: [{ durationMs: 70_000, frequency: 0 }] },
      problems: [{ severity: 'warning' }, { severity: 'warning' }],
    });
  });
});

describe('.haptic and .haps', () => {
  it('keeps steps, emphases and a frequency with times of its own', () => {
    const amplitude = [
      [0.1, 0.2],
      [0.2, 0.2],
      [0.2, 0.6],
      [0.4, 0.6],
    ].map(([time, amplitude]) => ({ time, amplitude }));
    amplitude[3].emphasis = { amplitude: 0.9, frequency: 1 };
    const file = hapticClip(amplitude, [
      { time: 0.1, frequency: 0 },
      { time: 0.5, frequency: 1 },
    ]);
    expect([levels(file, [99, 199, 200, 400]), levels(file, [300], 'frequency')]).toEqual([
      [0, 20, 60, 90],
      [50],
    ]);
  });

  it('refuses an emphasis that is weaker than its point', () => {
    const file = hapticClip([
      { time: 0, amplitude: 0.5, emphasis: { amplitude: 0.4, frequency: 0 } },
      { time: 1, amplitude: 0 },
    ]);
    expect(read(file).problems).toMatchObject([
      { severity: 'error', path: 'signals.continuous.envelopes.amplitude[0].emphasis.amplitude' },
    ]);
  });

  it('holds the last amplitude of version 0.2 until its duration', () => {
    const at = (time, amplitude) => [{ time, amplitude }];
    const file = {
      metadata: { duration: 1 },
      voices: { envelopes: [at(0, 0.3)], transients: [at(0.5, 0.4), at(0.5, 1)] },
    };
    expect(levels(file, [500, 999, 1000])).toEqual([70, 30, 0]);
  });

  it('multiplies the gains of a .haps file, skips muted melodies, and cuts a note at its length', () => {
    const file = SAMPLES.haps();
    expect([levels(file, [0, 299, 300]), levels(file, [200], 'frequency'), read(file).figures]).toEqual([
      [70, 25, 0],
      [20],
      { events: 2, transients: 1, endMs: 300 },
    ]);
  });
});

describe('the corpus', { tags: ['corpus'] }, () => {
  it.each(['ahap', 'haptic', 'haps'])(
    'gets the verdict, transients and end time of every %s row',
    (format) => {
      const rows = corpusRows(format);
      const found = rows.map(({ file, path }) => {
        const { figures, format } = read(readFileSync(path));
        return figures
          ? `${file} ${format} valid ${figures.transients} ${figures.endMs}`
          : `${file} ${format} invalid - -`;
      });
      expect(found).toEqual(
        rows.map((row) => `${row.file} ${format} ${row.verdict} ${row.transients} ${row.end_ms}`),
      );
      expect(rows.length).toBeGreaterThan(3);
    },
  );
});
