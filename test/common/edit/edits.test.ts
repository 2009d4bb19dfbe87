import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  changed,
  inserted,
  moved,
  newEvent,
  removed,
  repeated,
  reversed,
  scaled,
  stretched,
  stretchedTo,
  swapped,
} from '../../../common/edit/edits';
import { withFields } from '../../../common/edit/event-edits';
import { withFade } from '../../../common/edit/fades';
import { drawn } from '../../../common/edit/freehand';
import { historyOf, recorded, redone, undone } from '../../../common/edit/history';
import { withLength, withMarkerAt } from '../../../common/edit/markers';
import { movedPoints, pointAt, pointsOf, withoutPoints, withPointValues } from '../../../common/edit/points';
import { snappedMove } from '../../../common/edit/snap';
import { joined, split } from '../../../common/edit/split-join';
import { effectSchema } from '../../../common/effect/schema';
import { inspectEffect, inspectText } from '../../../common/formats/ohos/inspect';
import { hum, shape, tap } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';

const onPoints = (edit) => (effect, selection, amount) =>
  edit(
    effect,
    pointsOf(effect, selection).filter(({ point }) => point % 3 !== 1),
    amount,
  );
const strokeOf = (lane, amount) => ({
  lane,
  points: [0, 1, 2].map((step) => ({
    timeMs: (Math.round(Math.abs(amount)) % 999) + 90 * step,
    value: 50 * step,
  })),
});
const EDITS = [
  moved,
  removed,
  (effect, selection) => repeated(effect, selection, 1, 5).effect,
  reversed,
  swapped,
  (effect, selection, amount) => stretched(effect, selection, Math.abs(amount) / 50),
  (effect, selection, amount) => scaled(effect, selection, Math.abs(amount) / 50),
  (effect, _, amount) =>
    inserted(effect, [newEvent(amount > 0 ? 'continuous' : 'transient', amount)], amount).effect,
  (effect, selection, amount) =>
    changed(effect, selection, (event) =>
      withFields(event, { startMs: amount, durationMs: amount, intensity: amount, frequency: amount }),
    ),
  (effect, selection, amount) => stretchedTo(effect, selection, { fromMs: 10, toMs: amount }),
  (effect, selection, amount) => split(effect, selection, Math.round(Math.abs(amount) * 5)).effect,
  (effect, selection) => joined(effect, selection).effect,
  (effect, selection, amount) =>
    withFade(effect, selection, {
      direction: amount > 0 ? 'in' : 'out',
      durationMs: Math.abs(amount),
      easing: 'smooth',
    }),
  (effect, selection, amount) =>
    drawn(effect, selection, strokeOf(amount > 0 ? 'both' : 'frequency', amount)).effect,
  (effect, _, amount) => withLength(withMarkerAt(effect, amount), amount),
  (effect, [index], amount) =>
    effect.events[index]?.type === 'continuous' ? pointAt(effect, index, amount).effect : effect,
  onPoints(movedPoints),
  onPoints((effect, points, amount) =>
    withPointValues(effect, points, 'intensity', (value) => value + amount),
  ),
  onPoints((effect, points, amount) => withPointValues(effect, points, 'frequency', () => amount)),
  onPoints(withoutPoints),
];
const SWELL = shape(
  100,
  80,
  50,
  [
    [0, 0],
    [20, 1],
    [100, 0.5],
  ],
  'left',
);

describe('edits', () => {
  it('stay in range in any sequence, and undoing them gives back the original', () => {
    const amount = fc.oneof(fc.double({ min: -300, max: 300, noNaN: true }), fc.constantFrom(-1e9, 1e9));
    fc.assert(
      fc.property(
        anyEffect(),
        fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.array(fc.nat()), amount), {
          maxLength: 25,
          size: 'max',
        }),
        (effect, steps) => {
          const original = structuredClone(effect);
          let history = historyOf(effect);
          for (const [edit, picks, value] of steps) {
            const { events } = history.present;
            history = recorded(
              history,
              edit(
                history.present,
                events.length ? [...new Set(picks.map((pick) => pick % events.length))] : [],
                value,
              ),
            );
            expect(effectSchema.safeParse(history.present).error).toBeUndefined();
            expect(
              history.present.events.filter(({ curve, durationMs }) =>
                curve?.some(({ timeMs }) => timeMs > durationMs),
              ),
            ).toEqual([]);
          }
          const start = steps.reduce(undone, history);
          expect([start.present, steps.reduce(redone, start).present]).toEqual([original, history.present]);
        },
      ),
      seeded(300),
    );
  });

  it('keep the spacing of events that are pushed against the start', () => {
    expect(
      moved({ events: [tap(30, 50, 50), SWELL] }, [0, 1], -500).events.map(({ startMs }) => startMs),
    ).toEqual([0, 70]);
  });

  it('stretch curves, and reverse them within the selection', () => {
    const effect = { events: [SWELL, hum(300, 100, 50, 50)] };
    expect(stretched(effect, [0, 1], 2).events).toEqual([
      shape(
        100,
        80,
        50,
        [
          [0, 0],
          [40, 1],
          [200, 0.5],
        ],
        'left',
      ),
      hum(500, 200, 50, 50),
    ]);
    expect(reversed(effect, [0, 1]).events).toEqual([
      shape(
        300,
        80,
        50,
        [
          [0, 0.5],
          [80, 1],
          [100, 0],
        ],
        'left',
      ),
      hum(100, 100, 50, 50),
    ]);
  });

  it('raise the intensity for a point that is dragged above it, and leave the others where they were', () => {
    expect(
      withPointValues({ events: [SWELL] }, [{ event: 0, point: 0 }], 'intensity', () => 100).events[0],
    ).toEqual(
      shape(
        100,
        100,
        50,
        [
          [0, 1],
          [20, 0.8],
          [100, 0.4],
        ],
        'left',
      ),
    );
  });

  it.each([
    [47, 50],
    [193, 197],
    [140, 147],
  ])('snap a move of %i ms to %i: to a neighbour by either edge, else to the grid', (byMs, expected) => {
    expect(snappedMove([0, 50], byMs, { gridMs: 10, neighboursMs: Float64Array.of(197), reachMs: 8 })).toBe(
      expected,
    );
  });
});

describe('the JSON of an effect', () => {
  it('counts three sides as they are saved, on one channel and with twins as one', () => {
    const events = ['both', 'left', 'right'].map((side) => tap(0, 50, 50, side));
    expect(inspectEffect({ events })).toMatchObject({
      deviceValid: true,
      channels: [{ side: 'both', events: 2 }],
      problems: [{ severity: 'note' }],
    });
  });

  it('reads back as the same events, each at its span', () => {
    const effect = { events: [SWELL, tap(0, 50, 50, 'right'), hum(50, 6000, 50, 50, 'left')] };
    const { text, spans, problems, channels, bytes } = inspectEffect(effect);
    expect(spans.map((span) => JSON.parse(text.slice(...span)).Event.StartTime)).toEqual([100, 0, 50]);
    expect(problems).toMatchObject([{ path: 'Channels[0].Pattern[0].Event.Duration', eventMs: 50 }]);
    expect(inspectText(text)).toMatchObject({ channels, bytes });
    expect(inspectText(`// note\n${text}`).spans.map(([from]) => from - 8)).toEqual(
      [1, 2, 0].map((index) => spans[index][0]),
    );
  });
});
