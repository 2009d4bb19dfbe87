import { hasShared } from '../support/shared';
import { scorePairs, seeded, strikes, wavOf } from '../support/sounds';
import { fileWith, newFolder, timeCli } from './harness';
import { medians, printRow, short } from './report';

const SECONDS = 180;

export async function sound() {
  if (hasShared) {
    const { correlation, f1 } = scorePairs(newFolder());
    printRow(
      'Sound to effect: median correlation of the envelope',
      short(correlation),
      'Meta 0.84, not rerun',
      '0.90',
      correlation >= 0.9,
    );
    printRow(
      'Sound to effect: F1 of transients within 30 ms',
      short(f1),
      'Meta 0.41, not rerun',
      '0.70',
      f1 >= 0.7,
    );
  }
  const bar = strikes([0, 500, 750, 1250, 1500], { hz: 90 });
  const random = seeded(5);
  const convert = (seconds, target) => {
    const path = fileWith(
      wavOf(seconds, (time) => bar(time % 2) + 0.05 * random(), { channels: 2 }),
      'sound.wav',
    );
    return () => timeCli(['convert', path, `${newFolder()}/out`, '--to', target]);
  };
  const { brief, ...long } = await medians({
    whole: convert(SECONDS, 'preset'),
    fitted: convert(SECONDS, 'ohos'),
    brief: convert(0.01, 'ohos'),
  });
  const [whole, fitted] = [long.whole, long.fitted].map(
    ({ timeMs }) => (1000 * SECONDS) / (timeMs - brief.timeMs),
  );
  printRow(
    'Sound to effect: speed, from file to file',
    `${short(fitted)} x real time; ${short(whole)} x without fitting`,
    'Meta about 165 x, not rerun',
    '200 x',
    fitted >= 200,
  );
}
