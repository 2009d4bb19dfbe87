import { describe, expect, it } from 'vitest';
import { effectLengthMs } from '../../../common/effect/effect';
import { isLossless } from '../../../common/effect/loss';
import { exportEffect } from '../../../common/formats/export-effect';
import { presetText } from '../../../common/formats/preset/write-preset';
import { contentOf } from '../../../common/library/summary';
import { read } from '../../support/ohos';

const events = [{ type: 'transient', startMs: 100, intensity: 80, frequency: 50, side: 'both' }];
const loop = { events, lengthMs: 900, markers: [{ timeMs: 100, name: 'Beat "1"' }] };

describe('markers and a length', () => {
  it('lengthen an effect, and never cut it', () => {
    expect([loop, { events, lengthMs: 20 }].map(effectLengthMs)).toEqual([900, 148]);
  });

  it('come back from a preset file, and tell two presets apart', () => {
    const { result, loss } = exportEffect(loop, 'preset', 'Loop');
    expect([result, isLossless(loss)]).toEqual([loop, true]);
    const variants = [loop, { events }, { ...loop, lengthMs: 901 }, { ...loop, markers: [] }];
    expect(new Set(variants.map(contentOf)).size).toBe(4);
  });

  it('are reported where a format leaves them out', () => {
    const { loss } = exportEffect(loop, 'ohos', 'Loop');
    expect([isLossless(loss), loss.notes]).toEqual([
      false,
      ['Only a preset file holds markers, so they are left out.', 'The silence at the end is left out.'],
    ]);
    expect(exportEffect({ events, lengthMs: 900 }, 'wav', 'Loop').loss.isLayoutLost).toBeUndefined();
  });

  it("leave alone a user's own keys of those names", () => {
    const own = { markers: ['red', 'green'], lengthMs: 'long' };
    const { effect, labels } = read({ format: 'haptic-lab-preset', version: 1, events, ...own });
    expect(effect).toEqual({ events });
    expect(JSON.parse(presetText(effect, labels))).toMatchObject(own);
  });
});
