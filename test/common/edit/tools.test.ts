import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cornersOf } from '../../../common/edit/corners';
import { inserted, rangeOf, repeated, stretchedTo } from '../../../common/edit/edits';
import { withFade } from '../../../common/edit/fades';
import { drawn, extended } from '../../../common/edit/freehand';
import { withLength, withMarker, withMarkerAt, withoutMarker } from '../../../common/edit/markers';
import { cornerOfPoint, movedPoints, pointAt, withPointValues } from '../../../common/edit/points';
import { joined, split } from '../../../common/edit/split-join';
import { Signal } from '../../../common/effect/signal';
import { hum, shape, tap } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';

const all = ({ events }) => [...events.keys()];
const starts = ({ events }) => events.map(({ startMs }) => startMs);
const intensitiesAt = (effect, ...timesMs) =>
  timesMs.map((timeMs) => Math.round(new Signal(effect).at(timeMs).left.intensity));
const rows = (event) => cornersOf(event).map(({ timeMs, intensity }) => [timeMs, Math.round(intensity)]);
const curveFrom = (text) => text.split(' ').map((pair) => pair.split(':').map(Number));
const HILL = shape(100, 80, 50, curveFrom('0:0 100:1 200:0.5 400:0'));
const refs = (...points) => points.map((point) => ({ event: 0, point }));

function largestChange(before, after) {
  const signals = [before, after].map((effect) => new Signal(effect));
  let largest = 0;
  for (let timeMs = 0.5; timeMs < signals[0].lengthMs; timeMs += 3) {
    const [was, is] = signals.map((signal) => signal.at(timeMs));
    for (const side of ['left', 'right'])
      largest = Math.max(largest, Math.abs(was[side].intensity - is[side].intensity));
  }
  return largest;
}

describe('split and join', () => {
  it('change nothing that is felt, beyond rounding', () => {
    fc.assert(
      fc.property(
        anyEffect({ maxEvents: 4, maxStartMs: 600 }),
        fc.integer({ min: 0, max: 900 }),
        (source, timeMs) => {
          // Weak enough that their sum is never clipped.
          const effect = {
            events: source.events.map((event) => ({ ...event, intensity: event.intensity >> 2 })),
          };
          expect(largestChange(effect, split(effect, all(effect), timeMs).effect)).toBeLessThan(0.6);
          expect(largestChange(effect, joined(effect, all(effect)).effect)).toBeLessThan(2);
        },
      ),
      seeded(),
    );
  });

  it('undo each other, and leave transients alone', () => {
    const halves = split({ events: [HILL, tap(240, 50, 50)] }, [0, 1], 250);
    expect([starts(halves.effect), halves.selection]).toEqual([[100, 240, 250], [2]]);
    expect(joined(halves.effect, [0, 1, 2])).toEqual({
      effect: { events: [tap(240, 50, 50), HILL] },
      selection: [1],
    });
  });

  it('keep a gap silent, and the sides apart', () => {
    const events = [hum(0, 100, 60, 20), hum(200, 100, 30, 20), hum(0, 50, 9, 9, 'left')];
    const [left, whole] = joined({ events }, [0, 1, 2]).effect.events;
    expect([left, rows(whole)]).toEqual([events[2], curveFrom('0:60 100:60 100:0 200:0 200:30 300:30')]);
  });
});

describe('a fade', () => {
  const flat = { events: [hum(0, 1000, 100, 50)] };

  it.each([
    ['linear', [25, 50, 75]],
    ['gentle', [6, 25, 56]],
    ['quick', [44, 75, 94]],
    ['smooth', [16, 50, 84]],
  ])('that is %s follows its easing, in and out, in points that a phone takes', (easing, expected) => {
    const fadedIn = withFade(flat, [0], { direction: 'in', durationMs: 400, easing });
    const both = withFade(fadedIn, [0], { direction: 'out', durationMs: 400, easing });
    const near = expected.map((value) => expect.closeTo(value, -0.7));
    expect([intensitiesAt(both, 100, 200, 300), intensitiesAt(both, 900, 800, 700)]).toEqual([near, near]);
    expect(intensitiesAt(both, 0, 500)).toEqual([0, 100]);
    expect(both.events[0].curve.length).toBeLessThanOrEqual(16);
  });

  it('runs across a row of taps, and silences none', () => {
    const row = { events: [0, 200, 400, 952].map((startMs) => tap(startMs, 100, 50)) };
    const { events } = withFade(row, all(row), { direction: 'in', durationMs: 800, easing: 'linear' });
    expect(events.map(({ intensity }) => intensity)).toEqual([3, 28, 53, 100]);
  });
});

describe('a freehand stroke', () => {
  const strokeOf = (lane, fromMs, toMs, valueAt) => ({
    lane,
    points: Array.from({ length: toMs - fromMs + 1 }, (_, step) => ({
      timeMs: fromMs + step,
      value: valueAt(step),
    })),
  });

  it('on empty space becomes an event of few points, however the hand shakes', () => {
    const arch = (step) => 80 * Math.sin((Math.PI * step) / 600) + (step % 2);
    const { effect, selection } = drawn({ events: [] }, [], strokeOf('both', 200, 800, arch));
    expect([effect.events[0], selection]).toMatchObject([{ startMs: 200, durationMs: 600 }, [0]]);
    expect(effect.events[0].curve.length).toBeLessThanOrEqual(16);
    expect(intensitiesAt(effect, 300, 500)).toEqual([expect.closeTo(40, -0.9), expect.closeTo(80, -0.9)]);
  });

  it('over an event redraws only that stretch, and only its own value', () => {
    const effect = { events: [hum(0, 500, 40, 30)] };
    const louder = drawn(
      effect,
      [],
      strokeOf('both', 300, 700, () => 90),
    ).effect;
    expect(rows(louder.events[0])).toEqual([
      [0, 40],
      [299, 40],
      [300, 90],
      [700, 90],
    ]);
    const higher = drawn(
      louder,
      [],
      strokeOf('frequency', 600, 900, () => 70),
    ).effect;
    expect([100, 650].map((timeMs) => new Signal(higher).at(timeMs).left.frequency)).toEqual([30, 70]);
    expect(largestChange(louder, higher)).toBe(0);
  });

  it('draws again where the pen goes back', () => {
    const stroke = extended(
      strokeOf('both', 0, 4, () => 10),
      { timeMs: 4, value: 10 },
      { timeMs: 1, value: 60 },
    );
    expect(stroke.points.map(({ timeMs, value }) => [timeMs, value])).toEqual(curveFrom('0:10 1:60 4:10'));
  });
});

describe('many points', () => {
  it('move together, and stop together at a point that stays', () => {
    const timesAfter = (byMs) =>
      rows(movedPoints({ events: [HILL] }, refs(1, 2), byMs).events[0]).map(([timeMs]) => timeMs);
    expect([timesAfter(30), timesAfter(-999), timesAfter(999)]).toEqual([
      [100, 230, 330, 500],
      [100, 100, 200, 500],
      [100, 400, 500, 500],
    ]);
  });

  it("take any whole value of the chart's scale exactly", () => {
    for (let value = 0; value <= 100; value++) {
      const effect = withPointValues({ events: [HILL] }, refs(2), 'intensity', () => value);
      expect(Math.round(cornerOfPoint(effect, refs(2)[0]).intensity)).toBe(value);
    }
  });

  it('stay put while another is raised past the peak, step by step', () => {
    let effect = { events: [HILL] };
    for (let step = 0; step < 20; step++)
      effect = withPointValues(effect, refs(1), 'intensity', (value) => value + 1);
    expect(rows(effect.events[0])).toEqual(curveFrom('100:0 200:100 300:40 500:0'));
  });

  it('gain no twin where there is a point already', () => {
    expect(pointAt({ events: [HILL] }, 0, 100)).toEqual({ effect: { events: [HILL] }, point: refs(0)[0] });
    expect(pointAt({ events: [hum(50, 100, 9, 9)] }, 0, 0).effect.events[0].curve).toHaveLength(2);
  });
});

describe('a selection', () => {
  const pair = { events: [hum(100, 100, 50, 50), tap(252, 50, 50)] };

  it('is repeated with a gap', () => {
    const { effect, selection } = repeated(pair, [0, 1], 2, 50);
    expect([starts(effect), selection]).toEqual([
      [100, 252, 350, 502, 600, 752],
      [2, 3, 4, 5],
    ]);
  });

  it('is stretched to fill a range exactly, though its last tap keeps its length', () => {
    const range = { fromMs: 20, toMs: 372 };
    const { events } = stretchedTo(pair, [0, 1], range);
    expect([rangeOf(events), events[0].durationMs]).toEqual([range, 200]);
  });

  it('is never inserted unseen on top of its twin', () => {
    const once = inserted(pair, [tap(0, 80, 50)], 252).effect;
    expect(starts(inserted(once, [tap(0, 80, 50)], 252).effect)).toEqual([100, 252, 300, 348]);
  });
});

describe('markers and the length', () => {
  it('are added, changed and taken away without a trace', () => {
    const effect = { events: [HILL] };
    const marked = withMarker(withMarkerAt(withMarkerAt(effect, 40), 40), 0, { name: ' Hit ', timeMs: -5 });
    expect(marked.markers).toEqual([{ timeMs: 0, name: 'Hit' }]);
    expect(withoutMarker(marked, 0)).toStrictEqual(effect);
    expect(withLength(effect, 900).lengthMs).toBe(900);
    expect(withLength(withLength(effect, 900), 500)).toStrictEqual(effect);
  });
});
