import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeProblem } from '../../../common/formats/parsed-file';
import { channel, continuous, fileOfChannels, ohosFile, points, read, transient } from '../../support/ohos';
import { corpusRows, ROOT } from '../../support/shared';

const flat = (gain = 1, count = 4) => points(...Array.from({ length: count }, (_, index) => [index, gain]));
const curved = (curve) => ohosFile(continuous(0, 100, 100, 50, curve));
const taps = (count) => Array.from({ length: count }, (_, index) => transient(index * 50));
const withMeta = (MetaData) => ({ ...ohosFile(transient(0)), MetaData });
const TEXT = JSON.stringify(ohosFile(transient(5, 70)));

describe('OpenHarmony JSON', () => {
  it.each(
    Object.entries({
      'keys in any case': TEXT.replace(/"\w+":/g, (key) => key.toLowerCase()),
      'unknown keys': { ...ohosFile(transient(0)), Extra: [1] },
      'a byte-order mark': `\uFEFF${TEXT}`,
      'text after the closing brace': `${TEXT} // bye }`,
      'leading zeros': TEXT.replace(':70', ':0070'),
      'fractions that are cut into range': ohosFile(transient(-0.5, 100.9)),
      'gains that are cut into range': curved(points([0, 1.009], [1, -0.009], [2, 0], [3, 0])),
      'anything in the Duration and Curve of a transient': ohosFile({
        ...continuous(0, 'x', 1, 1, null),
        Type: 'transient',
      }),
      'an empty pattern': ohosFile(),
      'Duration 0 and 5000': ohosFile(continuous(0, 0), continuous(1_800_000, 5000)),
      '128 events in each of two channels': fileOfChannels(channel(2, taps(128)), channel(2, taps(128))),
      '16 points': curved(flat(1, 16)),
      'exactly 65536 bytes': TEXT.padEnd(65_536),
    }),
  )('is accepted with %s', (_, file) => {
    expect(read(file)).toMatchObject({ format: 'ohos', deviceValid: true, problems: [] });
  });

  it.each([
    ['65537 bytes', TEXT.padEnd(65_537), ''],
    ['a comment', `// hi\n${TEXT}`, ''],
    ['a trailing comma', TEXT.replace('}}]', '}},]'), ''],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le'), ''],
    ['Version in quotes', withMeta({ Version: '1.0', ChannelNumber: 1 }), 'MetaData.Version'],
    ['Version 1.1', withMeta({ Version: 1.1, ChannelNumber: 1 }), 'MetaData.Version'],
    ['the wrong ChannelNumber', withMeta({ Version: 1, ChannelNumber: 2 }), 'MetaData.ChannelNumber'],
    ['no MetaData', withMeta(undefined), 'MetaData'],
    ['three channels', fileOfChannels(channel(0, []), channel(1, []), channel(2, [])), 'Channels'],
    ['no Pattern', fileOfChannels({ Parameters: { Index: 0 } }), 'Channels[0].Pattern'],
    ['129 events', ohosFile(...taps(129)), 'Channels[0].Pattern'],
    [
      'Type in capitals',
      ohosFile({ ...transient(0), Type: 'Transient' }),
      'Channels[0].Pattern[0].Event.Type',
    ],
    ['a late start', ohosFile(transient(1_800_001)), 'Channels[0].Pattern[0].Event.StartTime'],
    ['a number in quotes', ohosFile(transient(0, '50')), 'Channels[0].Pattern[0].Event.Parameters.Intensity'],
    ...[[], null, flat(1, 3), flat(1, 17)].map((curve) => [
      `a Curve of ${curve?.length ?? null}`,
      curved(curve),
      'Channels[0].Pattern[0].Event.Parameters.Curve',
    ]),
  ])('opens, but a device refuses it, with %s', (_, file, path) => {
    const parsed = read(file);
    expect(parsed).toMatchObject({ deviceValid: false, problems: [{ severity: 'error', path }] });
    expect(parsed.effect).toBeDefined();
  });

  it.each([
    ['Index 3', fileOfChannels(channel(3, [])), 'Index'],
    ['an unknown Type', ohosFile({ ...transient(0), Type: 'click' }), 'Type'],
    ['Intensity 101', ohosFile(transient(0, 101)), 'Intensity'],
    ['null for a number', ohosFile(transient(null)), 'StartTime'],
    ['no Duration', ohosFile(continuous(0, undefined)), 'Duration'],
    ['a gain of 1.01', curved(points([0, 1.01], [1, 0], [2, 0], [3, 0])), 'Curve[0].Intensity'],
    ['a point past the end', curved(points([0, 1], [1, 0], [2, 0], [101, 0])), 'Curve[3].Time'],
    ['a shift of -101', curved(points([0, 1, -101], [1, 0], [2, 0], [3, 0])), 'Curve[0].Frequency'],
  ])('does not open with %s', (_, file, pathEnd) => {
    const { effect, deviceValid, problems } = read(file);
    expect([effect, deviceValid, problems.length]).toEqual([undefined, false, 1]);
    expect(problems[0].path.slice(-pathEnd.length)).toBe(pathEnd);
  });

  it('cuts gains as a device does, and sorts events and points', () => {
    const { effect } = read(
      ohosFile(transient(90), continuous(0, 100, 80, 40, points([9, 0.58], [0, 0.29], [5, 0.57], [7, 0.5]))),
    );
    expect(effect.events.map(({ startMs }) => startMs)).toEqual([0, 90]);
    expect(effect.events[0].curve.map(({ timeMs, gain }) => [timeMs, gain])).toEqual([
      [0, 0.28],
      [5, 0.56],
      [7, 0.5],
      [9, 0.57],
    ]);
  });

  it.each(['"Intensity":70,"Intensity":5', '"intensity":70,"Intensity":5'])(
    'takes the first of %s',
    (pair) => {
      const parsed = read(TEXT.replace('"Intensity":70', pair));
      expect([parsed.deviceValid, parsed.effect.events[0].intensity]).toEqual([true, 70]);
    },
  );

  it('lists every problem with its path, line, column and remedy', () => {
    const text = JSON.stringify(ohosFile(continuous(0, 6000), transient(0, 150)), null, 2).replaceAll(
      '\n',
      '\r\n',
    );
    expect(read(text).problems.map(describeProblem)).toEqual([
      'Channels[0].Pattern[0].Event.Duration (line 16, column 25): 6000 is over the limit of 5000 ms. Split the event in two.',
      'Channels[0].Pattern[1].Event.Parameters.Intensity (line 28, column 28): 150 is over the limit of 100. Use a number from 0 to 100.',
    ]);
  });

  it('places a syntax error', () => {
    expect(read('{\n  "Channels": []\n  "MetaData": {}\n}').problems).toMatchObject([
      { line: 3, column: 3, message: expect.stringContaining('comma') },
    ]);
  });

  it('maps Index to sides, and notes a lone channel with Index 1', () => {
    const pair = read(fileOfChannels(channel(1, [transient(0)]), channel(2, [transient(9)])));
    expect([pair.effect.events.map(({ side }) => side), pair.problems]).toEqual([['left', 'right'], []]);
    expect(read(fileOfChannels(channel(1, [transient(0)])))).toMatchObject({
      deviceValid: true,
      loneLeftChannel: true,
      problems: [{ severity: 'note' }],
    });
  });

  it.each(readdirSync(join(ROOT, 'resources/examples')))('has no problem in the example %s', (name) => {
    expect(read(readFileSync(join(ROOT, 'resources/examples', name)))).toMatchObject({
      deviceValid: true,
      problems: [],
    });
  });
});

describe('the OpenHarmony corpus', { tags: ['corpus'] }, () => {
  it('gets the verdict, count and end time of every row', () => {
    const rows = corpusRows('ohos');
    const found = rows.map(({ file, path }) => {
      const { deviceValid, figures } = read(readFileSync(path));
      return deviceValid ? `${file} valid ${figures.events} ${figures.endMs}` : `${file} invalid - -`;
    });
    expect(found).toEqual(rows.map((row) => `${row.file} ${row.verdict} ${row.events} ${row.end_ms}`));
    expect(rows.length).toBeGreaterThan(50);
  });
});
