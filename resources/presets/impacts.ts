import type { Preset } from '../../common/library/preset';
import { category, hum, shape, tap } from './notation';

const add = category('impacts');

export const IMPACT_PRESETS: Preset[] = [
  add('punch', 'Punch', ['game'], 'A glove lands.', [
    tap(0, 100, 35),
    shape(30, 85, 10, [
      [0, 1],
      [40, 0.6],
      [90, 0.2],
      [130, 0],
    ]),
  ]),
  add('explosion', 'Explosion', ['game'], 'A crack, a long roar, and falling debris.', [
    tap(0, 100, 80),
    shape(15, 100, 25, [
      [0, 1, 20],
      [250, 0.95],
      [600, 0.55, -10],
      [1100, 0.25, -20],
      [1700, 0, -25],
    ]),
    tap(820, 35, 75, 'left'),
    tap(1080, 30, 85, 'right'),
    tap(1390, 22, 70, 'left'),
  ]),
  add('bouncing-ball', 'Bouncing ball', [], 'Each bounce is lower and sooner.', [
    ...[0, 420, 735, 970, 1145, 1275, 1375, 1450].map((startMs, n) => tap(startMs, 100 - n * 11, 45 + n * 5)),
  ]),
  add('glass-break', 'Glass break', ['stereo'], 'A sharp crack, then shards on both sides.', [
    tap(0, 100, 100),
    hum(20, 70, 55, 100),
    ...[130, 190, 275, 330, 450, 540, 690].map((startMs, n) =>
      tap(startMs, 65 - n * 7, 95, n % 2 ? 'left' : 'right'),
    ),
  ]),
  add('metal-clang', 'Metal clang', [], 'A pipe is struck and keeps ringing.', [
    tap(0, 100, 90),
    shape(22, 75, 85, [
      [0, 1],
      [120, 0.45],
      [240, 0.7],
      [360, 0.3],
      [480, 0.45],
      [600, 0.15],
      [720, 0.25],
      [1000, 0],
    ]),
  ]),
  add('door-slam', 'Door slam', [], 'A rush of air, the bang and the latch.', [
    shape(0, 30, 20, [
      [0, 0],
      [120, 0.2],
      [220, 0.6],
      [280, 1],
    ]),
    hum(290, 90, 100, 15),
    tap(430, 45, 90),
  ]),
  add('knock', 'Knock', [], 'Knuckles on a wooden door.', [
    tap(0, 85, 40),
    tap(170, 75, 40),
    tap(340, 95, 35),
  ]),
  add(
    'heavy-landing',
    'Heavy landing',
    ['stereo', 'game'],
    'Both feet come down, one just after the other.',
    [
      shape(
        0,
        100,
        5,
        [
          [0, 1],
          [90, 0.8],
          [200, 0.3],
          [340, 0],
        ],
        'left',
      ),
      shape(
        70,
        90,
        10,
        [
          [0, 1],
          [80, 0.7],
          [180, 0.25],
          [300, 0],
        ],
        'right',
      ),
    ],
  ),
];
