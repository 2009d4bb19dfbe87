import { describe, expect, it } from 'vitest';
import { effectLengthMs, onSide } from '../../../common/effect/effect';
import { isLossless } from '../../../common/effect/loss';
import { peaksOf } from '../../../common/effect/outline';
import { Signal } from '../../../common/effect/signal';
import { storeEffect } from '../../../common/formats/export-effect';
import { PRESET_ID } from '../../../common/library/preset';
import { BUILT_IN_PRESETS, findBuiltIn } from '../../../main/library/built-in';

describe('the built-in presets', () => {
  it('keep their ids, which scripts rely on', async () => {
    const ids = BUILT_IN_PRESETS.map(({ id }) => id);
    await expect(`${ids.join('\n')}\n`).toMatchFileSnapshot('../../fixtures/built-in-ids.txt');
    expect([new Set(ids).size, ids.every((id) => PRESET_ID.test(id))]).toEqual([ids.length, true]);
    expect(ids.length).toBeGreaterThanOrEqual(60);
  });

  it('are tagged and described, and fit a device with no loss but their sides', () => {
    const faulty = BUILT_IN_PRESETS.filter(
      ({ tags, effect }) =>
        !tags.length ||
        !effect.description ||
        !isLossless(storeEffect(onSide(effect, 'both'), 'ohos', {}).loss),
    );
    expect(faulty.map(({ id }) => id)).toEqual([]);
  });

  it.each([
    ['long_press.light', 80],
    ['long_press_heavy', 80],
    ['charging', 100],
    ['fail', 60],
    ['threshold', 42],
    ['slide.light', 10],
    ['default.effect', 804],
  ])("have haptic.%s at the length of upstream's mock, marked as not public", (key, lengthMs) => {
    const { effect, tags } = findBuiltIn(`haptic.${key}`);
    expect([effectLengthMs(effect), tags]).toEqual([lengthMs, ['not public']]);
  });

  it('have one tick for the clock timer', () => {
    expect(findBuiltIn('haptic.clock.timer').effect.events).toMatchObject([{ type: 'transient' }]);
  });

  it('differ from one another in at least a third of what they play', () => {
    // An id's second spelling shares the events of its first.
    const presets = BUILT_IN_PRESETS.filter(({ name }) => !name.endsWith(')'));
    const shapes = presets.map(({ effect }) =>
      peaksOf(new Signal(effect), { fromMs: 0, toMs: 4200 }, 420).flatMap(({ left, right }) =>
        [left, right].flatMap(({ intensity, frequency }) => [
          intensity * (100 - frequency),
          intensity * frequency,
        ]),
      ),
    );
    const sum = (values) => values.reduce((total, value) => total + value, 0);
    const distance = (first, second) =>
      sum(first.map((value, at) => Math.abs(value - second[at]))) /
      sum(first.map((value, at) => Math.max(value, second[at])));
    const alike = shapes.flatMap((shape, index) =>
      shapes
        .slice(0, index)
        .flatMap((other, at) =>
          distance(shape, other) < 1 / 3 ? `${presets[index].id} ${presets[at].id}` : [],
        ),
    );
    expect(alike).toEqual([]);
  });
});
