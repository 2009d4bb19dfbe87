import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { effectLengthMs } from '../../../common/effect/effect';
import { Signal } from '../../../common/effect/signal';
import { exportEffect, storeEffect } from '../../../common/formats/export-effect';
import { VibratorPatternBuilder } from '../../../main/engine/api/pattern-builder';
import { hum, shape, tap, times } from '../../../resources/presets/notation';
import schema from '../../../resources/schema/openharmony-haptic.schema.json';
import { anyEffect, seeded } from '../../support/arbitraries';
import { corpusEffects } from '../../support/fidelity';
import { continuous, ohosFile, read } from '../../support/ohos';
import { corpusRows } from '../../support/shared';

const matchesSchema = new Ajv().compile(schema);
const textOf = (effect, target, name = 'x') =>
  new TextDecoder().decode(exportEffect(effect, target, name).bytes);
const WILD = fc.oneof(
  { weight: 6, arbitrary: anyEffect() },
  { weight: 3, arbitrary: anyEffect({ maxStartMs: 3, maxDurationMs: 4, maxEvents: 40 }) },
  { weight: 2, arbitrary: anyEffect({ maxDurationMs: 12_000, maxPoints: 40, maxEvents: 4 }) },
  { weight: 1, arbitrary: anyEffect({ maxStartMs: 20_000, maxPoints: 20, maxEvents: 400 }) },
);

/** By the signal itself, and so apart from the code that measures the loss. */
function largestError(first, second) {
  const before = new Signal(first);
  const after = new Signal(second);
  let largest = 0;
  for (let timeMs = 0; timeMs < Math.min(4000, Math.max(before.lengthMs, after.lengthMs)); timeMs++) {
    for (const side of ['left', 'right'])
      largest = Math.max(
        largest,
        Math.abs(before.at(timeMs)[side].intensity - after.at(timeMs)[side].intensity),
      );
  }
  return largest;
}

describe('any effect', () => {
  it.each(['ohos', 'he'])('written as %s passes the rules of a device', (target) => {
    fc.assert(
      fc.property(WILD, (effect) => {
        const text = textOf(effect, target);
        expect(read(text).problems.filter(({ severity }) => severity !== 'note')).toEqual([]);
        if (target === 'ohos') expect(matchesSchema(JSON.parse(text))).toBe(true);
      }),
      seeded(200),
    );
  });

  it.each(['ohos', 'he', 'ahap', 'haptic'])(
    'comes back from %s within the loss that was reported',
    (target) => {
      fc.assert(
        fc.property(anyEffect({ maxPoints: 24 }), (effect) => {
          const { bytes, loss } = storeEffect(effect, target, {});
          expect(largestError(effect, read(bytes).effect)).toBeLessThanOrEqual(loss.maxStrengthError + 0.001);
        }),
        seeded(40),
      );
    },
  );

  it.each(['ohos', 'he', 'ahap', 'haptic', 'arkts'])(
    'of two-sided curves loses only rounding in %s',
    (target) => {
      fc.assert(
        fc.property(anyEffect({ maxPoints: 30, maxDurationMs: 7000, maxEvents: 2 }), ({ events }) => {
          const curves = events
            .filter(({ type }) => type === 'continuous')
            .map((event) => ({ ...event, startMs: event.startMs + 1, side: 'both' }));
          expect(
            exportEffect({ events: curves }, target, 'x').loss[
              target === 'he' ? 'maxLastingStrengthError' : 'maxStrengthError'
            ],
          ).toBeLessThan(2.5);
        }),
        seeded(60),
      );
    },
  );

  it('becomes code within the limits of Android, the web and the pattern builder', () => {
    fc.assert(
      fc.property(WILD, (effect) => {
        const envelope = [
          ...textOf(effect, 'android-envelope').matchAll(/addControlPoint\((.*)f, (.*)f, (\d+)\)/g),
        ].map((match) => match.slice(1).map(Number));
        expect(envelope.at(-1)[0]).toBe(0);
        expect(
          envelope.filter(
            ([intensity, sharpness, ms]) => !(intensity <= 1 && sharpness <= 1 && ms >= 20 && ms <= 1000),
          ),
        ).toEqual([]);
        const [timings, amplitudes] = [...textOf(effect, 'android').matchAll(/ArrayOf\(([^)]*)\)/g)].map(
          ([, list]) => list.match(/\d+/g).map(Number),
        );
        expect([timings.length, Math.max(...amplitudes) <= 255]).toEqual([amplitudes.length, true]);
        const entries = runInNewContext(textOf(effect, 'web'), { navigator: { vibrate: (list) => list } });
        expect([entries.length <= 99, entries.every((ms) => ms >= 0 && ms <= 10_000)]).toEqual([true, true]);
        const chain = /new vibrator[^]*?build\(\)/.exec(textOf(effect, 'arkts'))[0];
        expect(
          runInNewContext(chain, { vibrator: { VibratorPatternBuilder } }).events.length,
        ).toBeGreaterThan(0);
      }),
      seeded(60),
    );
  });
});

describe('what does not fit OpenHarmony', () => {
  it('loses its weakest transients first, and says how many', () => {
    const { result, loss } = exportEffect(
      { events: times(300, (index) => tap(index * 60, index % 6 ? 90 : 10, 50)) },
      'ohos',
      'x',
    );
    expect([
      loss.eventsDropped,
      loss.maxStrengthError,
      result.events.filter(({ intensity }) => intensity === 90).length,
    ]).toEqual([44, 10, 250]);
  });

  it('is split when long, and cut only when it must be, by the time that is reported', () => {
    expect(exportEffect({ events: [hum(0, 70_000, 80, 20)] }, 'ohos', 'x').loss.maxStrengthError).toBe(0);
    const { result, loss } = exportEffect({ events: [hum(0, 1_500_000, 80, 20)] }, 'ohos', 'x');
    expect([effectLengthMs(result), loss.cutMs]).toEqual([1_280_000, 220_000]);
  });
});

describe('generated code', () => {
  it('gives the web its pulses, after a leading silence', () => {
    expect(textOf({ events: [tap(100, 80, 50), hum(200, 15_000, 50, 50)] }, 'web')).toContain(
      '0, 100, 30, 70, 10000, 0, 5000,',
    );
  });

  it('for the web counts an event that it leaves silent', () => {
    expect(
      exportEffect({ events: [hum(0, 200, 100, 50), tap(500, 10, 50)] }, 'web', '').loss.eventsDropped,
    ).toBe(1);
  });

  it('reports merged sides', () => {
    expect(
      exportEffect(
        {
          events: [
            shape(
              0,
              80,
              50,
              [
                [0, 0],
                [100, 1],
              ],
              'left',
            ),
          ],
        },
        'android',
        'x',
      ).loss.sidesMerged,
    ).toBe(true);
  });

  it.each(['arkts', 'android', 'android-envelope', 'web'])(
    'keeps names and descriptions as comments in %s',
    (target) => {
      const text = 'a "b" */ boom()\nboom()\rboom()\u2028boom() </script> /*';
      const lines = textOf({ events: [tap(0, 50, 50)], description: text }, target, text).split(
        /[\n\r\u2028]/,
      );
      expect(lines.filter((line) => /boom\(/.test(line) && !line.startsWith('// '))).toEqual([]);
      expect(lines.join()).not.toMatch(/\*\/|\/\*|<\//);
    },
  );
});

it('has a schema that refuses what a device refuses', () => {
  expect([5000, 5001].map((durationMs) => matchesSchema(ohosFile(continuous(0, durationMs))))).toEqual([
    true,
    false,
  ]);
});

describe('the corpus', { tags: ['corpus'] }, () => {
  it('keeps the meaning and the metadata of each valid OpenHarmony file that is saved again', () => {
    const valid = corpusRows('ohos')
      .map(({ path }) => read(readFileSync(path)))
      .filter(({ format, deviceValid }) => format === 'ohos' && deviceValid);
    expect(valid.map(({ effect }) => storeEffect(effect, 'ohos', { keepsEvents: true }).stored)).toEqual(
      valid.map(({ effect }) => effect),
    );
    expect(valid.length).toBeGreaterThan(15);
  });

  it.each(['ohos', 'he'])('is taken by a device once converted to %s', (target) => {
    expect(
      corpusEffects().filter((effect) => !read(exportEffect(effect, target, 'x').bytes).deviceValid),
    ).toEqual([]);
  });
});
