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
      '0.60',
      f1 >= 0.6,
    );
  }
  const [bar, random] = [strikes([0, 500, 750, 1250, 1500], { hz: 90 }), seeded(5)];
  const convert = (seconds) => {
    const path = fileWith(
      wavOf(seconds, (time) => bar(time % 2) + 0.05 * random(), { channels: 2 }),
      'sound.wav',
    );
    return () => timeCli(['convert', path, `${newFolder()}/out.json`]);
  };
  const { long, brief } = await medians({ long: convert(SECONDS), brief: convert(0.01) });
  const speed = (1000 * SECONDS) / (long.timeMs - brief.timeMs);
  printRow(
    'Sound to effect: speed, with decoding and fitting',
    `${short(speed)} x real time`,
    'Meta about 165 x, not rerun',
    '200 x',
    speed >= 200,
  );
}
