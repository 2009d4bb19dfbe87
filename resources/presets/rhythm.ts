import type { Preset } from '../../common/library/preset';
import { category, hum, shape, tap, times } from './notation';

const add = category('rhythm');

export const RHYTHM_PRESETS: Preset[] = [
  add('metronome', 'Metronome', [], 'A bar of four at 120, with the first stressed.', [
    ...times(4, (n) => (n ? tap(n * 500, 50, 70) : tap(0, 100, 95))),
  ]),
  add('waltz', 'Waltz', [], 'Two bars of oom-pah-pah.', [
    ...times(2, (n) => [
      hum(n * 1050, 160, 85, 10),
      tap(n * 1050 + 350, 45, 75),
      tap(n * 1050 + 700, 45, 75),
    ]),
  ]),
  add('rock-beat', 'Rock beat', ['stereo'], 'Kick on the left, snare on the right.', [
    ...[0, 1000, 1250].map((startMs) => hum(startMs, 90, 100, 5, 'left')),
    ...[500, 1500].map((startMs) => hum(startMs, 60, 90, 70, 'right')),
    ...times(8, (n) => tap(n * 250, 18, 100, 'right')),
  ]),
  add('clave', 'Clave', [], 'The three-two pattern of son.', [
    ...[0, 3, 6, 10, 12].map((step) => tap(step * 140, 85, 85)),
  ]),
  add('drum-roll', 'Drum roll', [], 'A roll that swells into a cymbal.', [
    ...times(22, (n) => tap(n * 55, 20 + n * 3, 60)),
    shape(1260, 100, 80, [
      [0, 1],
      [80, 0.6],
      [300, 0.25, 10],
      [700, 0, 20],
    ]),
  ]),
  add('gallop', 'Gallop', [], 'Hooves in threes.', [
    ...times(4, (n) => [tap(n * 430, 50, 45), tap(n * 430 + 90, 65, 35), tap(n * 430 + 190, 100, 20)]),
  ]),
  add('sos', 'SOS', [], 'Three short, three long, three short.', [
    ...[0, 160, 320, 1840, 2000, 2160].map((startMs) => hum(startMs, 80, 90, 60)),
    ...times(3, (n) => hum(640 + n * 360, 240, 90, 60)),
  ]),
  add('countdown', 'Countdown', ['game'], 'Three, two, one, go.', [
    ...times(3, (n) => hum(n * 800, 120, 55, 40)),
    hum(2400, 600, 100, 75),
  ]),
];
