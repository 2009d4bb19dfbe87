import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { moved, removed, scaled } from '../../../common/edit/edits';
import { historyOf, recorded, undone } from '../../../common/edit/history';
import { packed, unpacked } from '../../../common/tabs/packed-history';
import { storedTabSchema } from '../../../common/tabs/stored-tab';
import { tap } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';

const throughFile = (content) =>
  unpacked(storedTabSchema.shape.history.parse(JSON.parse(JSON.stringify(packed(content)))));
const manyTaps = (count) => ({
  events: Array.from({ length: count }, (_, index) => tap(index * 50, 90, 50)),
});

function afterSteps(effect, count, edit) {
  let history = historyOf({ effect });
  for (let step = 0; step < count; step++)
    history = recorded(history, { effect: edit(history.present.effect, step) });
  return history;
}

describe('a history that is kept on disk', () => {
  it('comes back the same, and knows which step is the saved one', () => {
    fc.assert(
      fc.property(anyEffect(), fc.nat(12), fc.nat(12), (effect, edits, undos) => {
        let history = afterSteps({ ...effect, lengthMs: 9000 }, edits, (before, step) =>
          step % 4 === 3 && before.events.length > 1
            ? removed(before, [0])
            : moved(before, [step % before.events.length], 7),
        );
        history = recorded(history, { ...history.present, text: '{}', typedText: '{ "half' });
        const saved = history.past[0];
        for (let step = 0; step < undos; step++) history = undone(history);
        const back = throughFile({ history, saved });
        expect(back).toEqual({ history, saved });
        expect(back.saved).toBe(back.history.past[0] ?? back.history.present);
      }),
      seeded(),
    );
  });

  it('holds the last 50 steps of a large effect in little more than the room of one', () => {
    const history = afterSteps(manyTaps(5000), 80, (effect, step) => moved(effect, [step], 1));
    const kept = packed({ history });
    expect([kept.past.length, kept.events.length]).toEqual([50, 5050]);
  });

  it('holds fewer steps if each changes everything, but always the last', () => {
    const weaken = (effect) => scaled(effect, [...effect.events.keys()], 0.9);
    const history = afterSteps(manyTaps(20_000), 4, weaken);
    expect(unpacked(packed({ history })).history.past).toEqual(history.past.slice(-1));
  });
});
