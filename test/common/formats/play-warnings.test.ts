import { describe, expect, it } from 'vitest';
import { fitForOhos } from '../../../common/formats/ohos-files';
import { planSave } from '../../../common/formats/plan-save';
import { playedAs } from '../../../common/formats/play-as';
import { readHapticFile } from '../../../common/formats/read-any-format';
import { times } from '../../../resources/presets/notation';
import { channel, continuous, fileOfChannels, ohosFile, points, transient } from '../../support/ohos';

const check = (file) =>
  readHapticFile(Buffer.from(typeof file === 'string' ? file : JSON.stringify(file)), {
    withPlayWarnings: true,
  });
const heEvent = ({ StartTime, ...event }, Index = 0) => ({
  Event: { ...event, RelativeTime: StartTime, Index },
});
const heFile = (...patterns) => ({
  Metadata: { Version: 2 },
  PatternList: patterns.map(([AbsoluteTime, ...Pattern]) => ({ AbsoluteTime, Pattern })),
});
const swell = (startMs, durationMs, intensity = 80) =>
  continuous(
    startMs,
    durationMs,
    intensity,
    50,
    points([0, 0], [5, 1], [durationMs - 5, 1], [durationMs, 0]),
  );
const taps = (count) => times(count, (index) => transient(50 + index * 50, 60));

const BED = ohosFile(continuous(0, 4000, 30), ...taps(16));
const ONE_SIDED = heFile([0, heEvent(transient(0), 1), heEvent(transient(99), 2)]);
const OVERLAPPING = heFile([0, heEvent(swell(0, 1000))], [400, heEvent(transient(0))]);

describe.each([
  ['a hum under 16 taps', BED, /ends at 800 ms, 3200 ms early/],
  ['a tap that starts with the 17th event', ohosFile(...taps(16), continuous(800, 100)), /never plays/],
  ['an HE file with no Index 0', ONE_SIDED, /starts no motor/],
  ['HE patterns that overlap', OVERLAPPING, /next pattern starts.*600 ms early/],
  ['an Intensity of 0.8', ohosFile(transient(0, 0.8)), /reads 0\.8 as 0\. Write 80/],
])('%s', (_, file, message) => {
  const parsed = check(file);
  const saved = (effect) =>
    check(new TextDecoder().decode(planSave({ effect, format: parsed.format, name: 'x' }).bytes));

  it('is valid, with a warning', () => {
    expect(parsed).toMatchObject({
      deviceValid: true,
      problems: [{ severity: 'warning', message: expect.stringMatching(message) }],
    });
  });

  it('keeps its events when it is saved', () => {
    expect(saved(parsed.effect).effect.events).toEqual(parsed.effect.events);
  });

  it('is mended by fitting', () => {
    const { effect } = fitForOhos(parsed.effect, parsed.format, parsed.meantTones);
    expect(saved(effect)).toMatchObject({ deviceValid: true, problems: [] });
  });
});

it('fits values of 0 to 1 to what was meant, and takes a lone 1 for what it says', () => {
  const fitted = (...intensities) => {
    const { effect, meantTones } = check(
      ohosFile(...intensities.map((intensity, index) => transient(index * 99, intensity))),
    );
    return fitForOhos(effect, 'ohos', meantTones).effect.events.map(({ intensity }) => intensity);
  };
  expect([fitted(0.8, 1), fitted(0.8, 1, 70)]).toEqual([
    [80, 100],
    [80, 1, 70],
  ]);
});

it.each([
  ['sides', fileOfChannels(channel(1, [transient(0)]), channel(2, [transient(99)])), 'note', /ignores Index/],
  [
    'neighbours that overlap',
    ohosFile(continuous(0, 200), continuous(199, 800, 10)),
    'note',
    /without HD fuses/,
  ],
  [
    'text after the end',
    `${JSON.stringify(ohosFile(transient(0)))} , "more": 1 }`,
    'warning',
    /rest is ignored/,
  ],
])('tells of %s', (_, file, severity, message) => {
  expect(check(file).problems).toMatchObject([{ severity, message: expect.stringMatching(message) }]);
});

describe('playing as a phone', () => {
  const endOfHum = ({ events }) =>
    Math.max(...events.map(({ startMs, durationMs = 0 }) => startMs + durationMs));

  it("has a phone file's faults, and none for a design that is yet to be exported", () => {
    const parsed = check(BED);
    expect([
      endOfHum(playedAs(parsed.effect, 'ohos', parsed)),
      endOfHum(playedAs(parsed.effect, 'ohos')),
    ]).toEqual([800, 4000]);
  });

  it("goes by an HE file's own patterns and sides", () => {
    const [overlapping, oneSided] = [OVERLAPPING, ONE_SIDED].map(check);
    expect(endOfHum(playedAs(overlapping.effect, 'ohos', overlapping))).toBe(400);
    expect(playedAs(oneSided.effect, 'ohos-without-hd', oneSided).events).toEqual([]);
  });

  it.each([
    ['ohos-without-hd', { type: 'continuous', durationMs: 48 }],
    ['iphone', { type: 'transient', frequency: 100 }],
    ['android', { type: 'continuous', durationMs: 20, frequency: 50 }],
  ])('%s has one motor, and its own kind of tap', (target, event) => {
    const { effect } = check(fileOfChannels(channel(2, [transient(0, 100, 100)])));
    expect(playedAs(effect, target).events).toMatchObject([{ side: 'both', ...event }]);
  });
});
