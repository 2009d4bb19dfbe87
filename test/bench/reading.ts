import { join } from 'node:path';
import { zipSync } from 'fflate';
import { channel, continuous, fileOfChannels, points, transient } from '../support/ohos';
import { ahapEvent } from '../support/samples';
import { fileWith, newFolder, timeCli } from './harness';
import { against, medians, ms, printRow, short } from './report';

const CURVE = points([0, 0], [5, 1], [10, 0.5], [15, 0]);
const ohos = (count) =>
  fileOfChannels(
    channel(
      0,
      Array.from({ length: count }, (_, index) =>
        index % 2 ? continuous(index * 17, 15, 80, 40, CURVE) : transient(index * 17),
      ),
    ),
  );
const ahap = (count) => ({
  Pattern: Array.from({ length: count }, (_, index) =>
    ahapEvent('HapticContinuous', index / 50, { HapticIntensity: 0.5 }, 0.015),
  ),
});
const checking = (path) => () => timeCli(['check', path]);

export async function reading() {
  for (const [name, make] of Object.entries({ 'OpenHarmony JSON': ohos, AHAP: ahap })) {
    const times = await medians(
      Object.fromEntries([1, 10_000, 100_000].map((count) => [count, checking(fileWith(make(count)))])),
    );
    const [small, large] = [10_000, 100_000].map((count) => times[count].timeMs - times[1].timeMs);
    printRow(
      `Reading 100,000 events of ${name}, less the start-up`,
      ms(large),
      against(large, '10,000 events', small),
      '12 x',
      large <= 12 * small,
    );
  }
  const refused = {
    'too many events': fileWith(ohos(150_000)),
    'too many events, cut off': fileWith(JSON.stringify(ahap(160_000)).slice(0, -9)),
    'too many bytes': fileWith(Buffer.alloc(2 ** 26, ' ')),
    'too many values': fileWith(`{"a":[${'{},'.repeat(10_000_000)}{}]}`),
    nesting: fileWith(`{"a":${'['.repeat(30_000_000)}`),
    binary: fileWith(Buffer.alloc(30_000_000, 'ab\xff\x01', 'latin1')),
    'too many elements': fileWith(`<vibration-effect>${'<a/>'.repeat(7_000_000)}</vibration-effect>`),
    'a zip that grows': fileWith(Buffer.from(zipSync({ 'a.hla': new Uint8Array(2 ** 27) }))),
    empty: fileWith(''),
    folder: newFolder(),
  };
  const results = Object.entries(
    await medians(Object.fromEntries(Object.entries(refused).map(([name, path]) => [name, checking(path)]))),
  );
  const worst = (key) => results.toSorted(([, first], [, second]) => second[key] - first[key])[0];
  const [slowest, { timeMs }] = worst('timeMs');
  const [largest, { megabytes }] = worst('megabytes');
  printRow(
    'Refusing a file, worst of 10 kinds',
    `${ms(timeMs)} (${slowest}), ${short(megabytes)} MB (${largest})`,
    '',
    '1 s, 300 MB',
    timeMs < 1000 && megabytes < 300,
  );
}

const CONVERTED_TO = [
  'ohos',
  'he',
  'ahap',
  'haptic',
  'arkts',
  'android',
  'android-envelope',
  'android-xml',
  'web',
];

export async function converting() {
  const [small, large] = [9000, 90_000].map((count) => fileWith(ohos(count)));
  const out = join(newFolder(), 'out');
  const converted = (path, target) => () => timeCli(['convert', path, out, '--to', target, '--force']);
  const results = Object.entries(
    await medians(Object.fromEntries(CONVERTED_TO.map((target) => [target, converted(large, target)]))),
  );
  const worst = (key) => results.toSorted(([, first], [, second]) => second[key] - first[key])[0];
  const [slowest, { timeMs }] = worst('timeMs');
  const [largest, { megabytes }] = worst('megabytes');
  const { tenth } = await medians({ tenth: converted(small, slowest) });
  printRow(
    `Converting 90,000 events, worst of ${CONVERTED_TO.length} formats`,
    `${ms(timeMs)} (${slowest}), ${short(megabytes)} MB (${largest})`,
    against(timeMs, '9,000 events', tenth.timeMs),
    '12 x, 450 MB',
    timeMs <= 12 * tenth.timeMs && megabytes < 450,
  );
}
