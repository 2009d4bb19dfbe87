import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { lookUp } from '../../common/language/chinese';
import { firstKnownLanguage } from '../../common/language/languages';
import { inEnglish, loadLanguage, phrase, t } from '../../common/language/translate';
import { plural } from '../../common/text';
import { BUILT_IN_PRESETS } from '../../main/library/built-in';
import { sentencesInSource } from '../support/sentences';
import { ROOT } from '../support/shared';

const FOLDER = join(ROOT, 'common/language/zh-CN');
const keysIn = (file) => Object.keys(JSON.parse(readFileSync(join(FOLDER, file), 'utf8')));
const translatedKeys = readdirSync(FOLDER)
  .filter((file) => file !== 'presets.json')
  .flatMap(keysIn);
const EARLY = phrase`Export ${'x'}`;

describe('the Chinese catalogues', () => {
  it('have every sentence of the source once, and no other', () => {
    expect(translatedKeys.toSorted()).toEqual([...sentencesInSource()].sort());
  });

  it('have every word of the built-in presets, and no other', () => {
    const words = BUILT_IN_PRESETS.flatMap(({ name, tags, effect }) => [name, ...tags, effect.description]);
    expect(keysIn('presets.json').sort()).toEqual([...new Set(words)].sort());
  });

  it('put each value of a sentence into its translation, and leave no placeholder', () => {
    const wrong = translatedKeys.filter((key) => {
      const count = key.match(/\{\d+\}/g)?.length ?? 0;
      const values = Array.from({ length: count + 5 }, (_, index) => `«${index}»`);
      const used = lookUp(key, values).match(/«\d+»|\{\w+\}/g) ?? [];
      return used.sort().join() !== values.slice(0, count).join() || lookUp(key, values) === '';
    });
    expect(wrong).toEqual([]);
  });
});

describe('in Chinese', () => {
  beforeAll(() => loadLanguage('zh-CN'));
  afterAll(() => loadLanguage('en'));

  it("a user's text stays as it is", () => {
    const name = "C:\\x64\\u0041 {0} 'Save' $& #";
    expect(t`Export ${name}`).toBe(`导出 ${name}`);
  });

  it('a brace that is no placeholder stays a brace', () => {
    expect(t`An object is never closed. Add the missing }, or check whether the file was cut off.`).toContain(
      '缺少的 }，',
    );
  });

  it('constants and counts are translated, but not for a program', () => {
    const say = () => [EARLY.text, plural(1, 'event')];
    expect([inEnglish(say), say()]).toEqual([
      ['Export x', '1 event'],
      ['导出 x', '1 个事件'],
    ]);
  });
});

it.each([
  [['zh_CN.UTF-8'], 'zh-CN'],
  [['zh-Hans-SG', 'en'], 'zh-CN'],
  [['en-GB', 'zh-CN'], 'en'],
  [['fr', 'zh'], 'zh-CN'],
  [['zha', 'C', ''], undefined],
])('takes %j for %s', (tags, language) => {
  expect(firstKnownLanguage(tags)).toBe(language);
});
