// Several places list an effect's fields by hand. A new field fails here until each of them has dealt with it.
import { describe, expect, it } from 'vitest';
import { hasLayout, withLayoutOf } from '../../../common/edit/markers';
import { effectSchema, eventSchema, markerSchema, pointSchema } from '../../../common/effect/schema';
import { exportEffect } from '../../../common/formats/export-effect';
import { fitForOhos } from '../../../common/formats/ohos-files';
import { keysLost } from '../../../common/formats/other-keys';
import { presetText } from '../../../common/formats/preset/write-preset';
import { contentOf } from '../../../common/library/summary';
import { packed, unpacked } from '../../../common/tabs/packed-history';
import { storedTabSchema } from '../../../common/tabs/stored-tab';
import { read } from '../../support/ohos';

const own = (place) => ({ otherKeys: { [place]: { Note: 'mine' } } });
const POINT = { timeMs: 0, gain: 0.5, frequencyShift: 10, ...own('point') };
const TRANSIENT = {
  type: 'transient',
  startMs: 5,
  intensity: 80,
  frequency: 30,
  side: 'left',
  ...own('event'),
};
const CONTINUOUS = { ...TRANSIENT, type: 'continuous', startMs: 100, durationMs: 200, curve: [POINT] };
const MARKER = { timeMs: 50, name: 'Hit' };
const EFFECT = {
  events: [TRANSIENT, CONTINUOUS],
  lengthMs: 900,
  markers: [MARKER],
  description: 'A knock',
  created: '2026-01-02',
  ...own('MetaData'),
};

/** Each kind of object, with its schema, a sample that has every field, and the effect with another in its place. */
const KINDS = {
  effect: [effectSchema, EFFECT, (effect) => effect],
  transient: [eventSchema.options[0], TRANSIENT, (event) => ({ ...EFFECT, events: [event, CONTINUOUS] })],
  continuous: [eventSchema.options[1], CONTINUOUS, (event) => ({ ...EFFECT, events: [TRANSIENT, event] })],
  point: [
    pointSchema,
    POINT,
    (point) => ({ ...EFFECT, events: [TRANSIENT, { ...CONTINUOUS, curve: [point] }] }),
  ],
  marker: [markerSchema, MARKER, (marker) => ({ ...EFFECT, markers: [marker] })],
};

/** Two effects that differ only in these are duplicates. An event's type shows in its other fields. */
const NO_CONTENT = ['description', 'created', 'otherKeys', 'type'];

function changed(value) {
  if (Array.isArray(value)) return [];
  if (typeof value === 'boolean') return !value;
  return typeof value === 'object' ? undefined : value + 1;
}

describe.each(Object.entries(KINDS))('each field of the %s', (_, [schema, sample, effectWith]) => {
  it('is in the sample', () => {
    expect(Object.keys(sample).sort()).toEqual(Object.keys(schema.shape).sort());
  });

  it('tells two effects apart, unless it is known to be no content', () => {
    const isIgnored = (field) =>
      contentOf(effectWith({ ...sample, [field]: changed(sample[field]) })) === contentOf(EFFECT);
    expect(Object.keys(sample).filter((field) => isIgnored(field) && !NO_CONTENT.includes(field))).toEqual(
      [],
    );
  });
});

describe('an effect with every field', () => {
  it('comes back whole from a preset', () => {
    expect(read(presetText(EFFECT, {})).effect).toEqual(EFFECT);
  });

  it('comes back whole from the tabs that are kept', () => {
    const history = packed({ history: { past: [], present: { effect: EFFECT }, future: [] } });
    const stored = JSON.stringify({ id: '', origin: { name: '', kind: '' }, history });
    expect(unpacked(storedTabSchema.parse(JSON.parse(stored)).history).history.present.effect).toEqual(
      EFFECT,
    );
  });
});

describe.each(Object.keys(effectSchema.shape).filter((field) => field !== 'events'))(
  "an effect's %s",
  (field) => {
    const plain = {
      events: [
        { type: 'continuous', startMs: 0, durationMs: 100, intensity: 50, frequency: 50, side: 'both' },
      ],
    };
    const effect = { ...plain, [field]: EFFECT[field] };
    const exported = (target) => read(exportEffect(effect, target, '').bytes).effect;

    it("is kept by OpenHarmony's JSON, or else by the tab, which then asks before it closes", () => {
      const stored = exported('ohos');
      expect(withLayoutOf(effect, stored)[field]).toEqual(effect[field]);
      expect(fitForOhos(effect, 'ohos').effect[field]).toEqual(effect[field]);
      expect(hasLayout(effect)).toBe(stored[field] === undefined);
    });

    it.each(['ohos', 'he', 'ahap', 'haptic'])('is kept by %s, or else is told of as lost', (target) => {
      const { loss } = exportEffect(effect, target, '');
      const stored = exported(target);
      const isKept = JSON.stringify(stored[field]) === JSON.stringify(effect[field]);
      const isInLoss =
        loss.extrasLost && loss.notes.length > exportEffect(plain, target, '').loss.notes.length;
      // Save names the user's own keys that it would lose.
      expect(isKept || isInLoss || keysLost(effect, stored).length > 0).toBe(true);
    });
  },
);
