import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { effectSchema } from '../../../common/effect/schema';
import { SEEDED } from '../../support/arbitraries';
import { ohosFile, read, transient } from '../../support/ohos';
import { ahapEvent, SAMPLES } from '../../support/samples';

const withBytes = (text, bytes) =>
  Buffer.concat(
    text.split('@').flatMap((part, index) => [Buffer.from(index ? bytes : []), Buffer.from(part)]),
  );

/** How it is saved, the description that should come out, and whether a device still takes it. */
const VARIANTS = {
  'a byte-order mark': [(text) => `\uFEFF${text}`, '@', true],
  CRLF: [(text) => text.replaceAll('\n', '\r\n'), '@', true],
  'keys in capitals': [(text) => text.replace(/"\w+":/g, (key) => key.toUpperCase()), '@', true],
  'UTF-16 LE': [(text) => Buffer.from(`\uFEFF${text.replace('@', '震')}`, 'utf16le'), '震', false],
  'UTF-16 BE without a mark': [(text) => Buffer.from(text, 'utf16le').swap16(), '@', false],
  GBK: [(text) => withBytes(text, [0xd5, 0xf0, 0xb6, 0xaf]), '震动', true],
  'GBK with a backslash byte': [
    (text) => withBytes(text, [0xd5, 0xf0, 0xb6, 0xaf, 0xd5, 0x5c]),
    '震动誠',
    false,
  ],
  Shift_JIS: [
    (text) => withBytes(text, [0x95, 0x5c, 0x8e, 0xa6, 0x83, 0x65, 0x83, 0x58, 0x83, 0x67]),
    '表示テスト',
    false,
  ],
  'Windows-1252': [(text) => withBytes(text, [0x93, 0x63, 0x61, 0x66, 0xe9, 0x20, 0x80]), '“café €', true],
  'Windows-1252 with two accents together': [
    (text) => Buffer.from(text.replace('@', 'Größe'), 'latin1'),
    'Größe',
    true,
  ],
  comments: [(text) => `// it's "new"\n${text.replace('{', '{ /* } */')}`, '@', false],
  'trailing commas': [(text) => text.replace(/\n(\s*[\]}])/g, ',\n$1'), '@', false],
  'numbers in quotes': [(text) => text.replace(/: (-?[\d.]+)/g, ': "$1"'), '@', false],
};

describe.each(Object.entries(SAMPLES))('%s', (format, sample) => {
  const text = JSON.stringify(sample('@'), null, 2);

  it.each(Object.entries(VARIANTS))('gives the same effect with %s', (_, [save, description, isTaken]) => {
    const parsed = read(save(text));
    expect([parsed.format, parsed.effect]).toEqual([format, { ...read(text).effect, description }]);
    expect(parsed.deviceValid).toBe(isTaken && ['ohos', 'he'].includes(format));
  });

  it('gives problems, never an exception or an effect out of range, however it is mutated', () => {
    const tokens = text.match(/"[^"]*"|[\d.]+|\S/g);
    const junk = fc.constantFrom(
      '',
      'null',
      '[]',
      '{}',
      '-1',
      '1e99',
      '1e999',
      '0.5',
      '86400000',
      '"x"',
      'true',
      ',',
      '"',
      '}',
      '/*',
      '[[1]]',
      '00',
    );
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(tokens.length - 1), junk), { minLength: 1, maxLength: 3 }),
        (edits) => {
          const { effect, problems } = read(
            edits.reduce((all, [index, token]) => all.with(index, token), tokens).join(' '),
          );
          if (effect) expect(effectSchema.safeParse(effect).error).toBeUndefined();
          else
            expect(
              problems.some(({ severity, line, column }) => severity === 'error' && line > 0 && column > 0),
            ).toBe(true);
        },
      ),
      { ...SEEDED, numRuns: 1500 },
    );
  });
});

describe('what is no haptic file, or past a limit', () => {
  it.each(
    [
      ['', 'empty'],
      [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]), 'not text'],
      [Buffer.from('PK\x03\x04 an archive with no zero'), 'not text'],
      [Buffer.from('{\0\0\0}\0\0\0'), 'not text'],
      ['[1, 2]', 'start with {'],
      [`{"a":${'['.repeat(100_000)}`, 'nested'],
      [`{"a":[${'0,'.repeat(3_000_000)}0]}`, '3 million values'],
      [Buffer.alloc(2 ** 25 + 1, ' '), '32 MB'],
      [ohosFile(...Array(100_001).fill(transient(0))), '100,001 events'],
      [{ Pattern: Array(100_001).fill(ahapEvent('HapticTransient', 0)) }, '100,001 events'],
      [JSON.stringify(ohosFile(transient(0, '0,5'))), 'Make it a number'],
    ].map(([content, cause]) => [cause, content]),
  )('is refused with "%s"', (cause, content) => {
    const { effect, problems } = read(content);
    expect([effect, problems.at(-1).message]).toEqual([undefined, expect.stringContaining(cause)]);
  });

  it('opens 100,000 events in 16 MB', () => {
    expect(
      read(JSON.stringify(ohosFile(...Array(100_000).fill(transient(0)))).padEnd(2 ** 24)).figures.events,
    ).toBe(100_000);
  });
});

it.each(['{"Channels": ', '{"Channels"', '{"Channels": [], ', '{"Channels": [{}'])(
  'says that %s may have been cut off',
  (text) => {
    expect(read(text).problems[0].message).toContain('cut off');
  },
);

it.each([
  ['{\n\u00a0 "a": 1 }', /special space \(U\+00A0\)/],
  ['{ "a": 1，"b": 2 }', /full-width character \(U\+FF0C\)/],
  ['{ “a”: 1 }', /typographic quote/],
  ['\ufeff\ufeff{ "a": 1 }', /invisible character \(U\+FEFF\)/],
])('names the look-alike in %j', (text, message) => {
  expect(
    read(text)
      .problems.map((problem) => problem.message)
      .join(),
  ).toMatch(message);
});
