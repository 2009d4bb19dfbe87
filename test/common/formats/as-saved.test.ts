import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { effectSchema } from '../../../common/effect/schema';
import { seeded } from '../../support/arbitraries';
import { ohosFile, read, transient } from '../../support/ohos';
import { ahapEvent, SAMPLES } from '../../support/samples';
import { sourcesOf, tableRows } from '../../support/shared';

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
  'a line break in a text': [(text) => text.replace('@', 'a\nb'), 'a\nb', true],
  'a form feed for a space': [(text) => text.replace(': ', ':\f'), '@', true],
  'numbers that end in a point': [(text) => text.replace(/(: \d+)(?=,?\n)/g, '$1.'), '@', true],
  'an escape with bad digits': [(text) => text.replace('@', 'C:\\\\a\\user1'), 'C:\\a\0', true],
  'half an emoji': [(text) => text.replace('@', '\\ud83d'), '\ud83d', false],
  'an escaped emoji': [(text) => text.replace('@', '\\ud83d\\ude00 \\\\ud83d'), '😀 \\ud83d', true],
  'a zero byte in a text': [(text) => text.replace('@', `${'a'.repeat(20)}\0`), `${'a'.repeat(20)}\0`, false],
  'a code fence': [(text) => `\`\`\`json\n${text}\n\`\`\`\n`, '@', false],
  'a code fence within a chat answer': [
    (text) => `Here {it} is:\r\n\r\n~~~\r\n${text}\r\n~~~\r\nEnjoy!`,
    '@',
    false,
  ],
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
      seeded(1500),
    );
  });
});

describe('what is no haptic file, or past a limit', () => {
  it.each(
    [
      ['', 'empty'],
      [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]), 'not text'],
      [Buffer.from('GIF89a\x03\x04 an archive with no zero'), 'not text'],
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

describe('a file that cannot be opened', () => {
  const messagesOf = (content) => read(content).problems.map(({ message }) => message);

  it.each([
    [
      '{"Pattern":[{"Event":{"Time": 0,25,"EventType":"HapticTransient"}}]}',
      /0,25 has a decimal comma.*Write 0\.25/,
    ],
    ['{"Pattern":[{"Event":{"Time":-12,5}}]}', /Write -12\.5/],
    [`{"a":"${'x'.repeat(2_100_000)}","Time":1,5}`, /Write 1\.5/],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:12\nsize 9\n', /Git LFS pointer.*git lfs pull/],
    [{ project: { tracks: [], layout: { type: 'Tactot' } } }, /bHaptics \.tact/],
    [{ version: '2023', perceptions: [] }, /\.hjif/],
    [{ actions: [{ at: 0, pos: 10 }] }, /\.funscript/],
  ])('gets one message, which names its cause (%#)', (content, message) => {
    expect(messagesOf(content)).toEqual([expect.stringMatching(message)]);
  });

  it('is told of a missing quote where it is missing, though a text may hold a line break', () => {
    const [first] = read('{\n"a": "one,\n"b": "two,\n"c": 1\n}').problems;
    expect(first).toMatchObject({ line: 2, message: expect.stringContaining('never closed') });
  });
});

it.each([0, 0.0001, undefined])('warns of an AHAP event whose duration is %s', (EventDuration) => {
  const { problems } = read({
    Pattern: [{ Event: { Time: 0, EventType: 'HapticContinuous', EventDuration } }],
  });
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('is silent') }]);
});

it('reads a number with no digit before its point as a device does', () => {
  const text = JSON.stringify(ohosFile(transient(7))).replace('"StartTime":7', '"StartTime":-.5');
  expect(read(text)).toMatchObject({ deviceValid: true, effect: { events: [{ startMs: 0 }] } });
});

it.each(sourcesOf('verdicts.tsv', 'faults/verdicts.tsv'))(
  "agrees with the verdict of upstream's decoders on each boundary file in %s",
  (_, table) => {
    const rows = tableRows(table);
    const verdictOf = (file) =>
      read(readFileSync(join(dirname(table), 'verdicts', file))).deviceValid ? 'accept' : 'reject';
    expect(rows.filter(({ file, upstream }) => verdictOf(file) !== upstream)).toEqual([]);
    expect(rows.length).toBeGreaterThan(150);
  },
);
