import type { Preset } from '../../common/library/preset';
import { category, hum, shape, tap, times } from './notation';

const add = category('nature');

export const NATURE_PRESETS: Preset[] = [
  add('rain', 'Rain', ['stereo'], 'Light drops on both hands.', [
    ...times(26, (n) =>
      tap(
        n * 90 + ((n * n * 37) % 61),
        18 + ((n * 29) % 27),
        75 + ((n * 13) % 26),
        (n * n + (n >> 1)) % 3 ? 'right' : 'left',
      ),
    ),
  ]),
  add('thunder', 'Thunder', [], 'A crack that rolls away in waves.', [
    tap(0, 70, 100),
    tap(70, 100, 85),
    shape(160, 95, 10, [
      [0, 0.5],
      [200, 1],
      [550, 0.4],
      [900, 0.8],
      [1400, 0.3],
      [1800, 0.5],
      [2400, 0.15],
      [3000, 0],
    ]),
  ]),
  add('ocean-wave', 'Ocean wave', [], 'Water rises, breaks and hisses back.', [
    shape(0, 75, 10, [
      [0, 0],
      [900, 0.25],
      [1500, 0.6, 10],
      [1800, 1, 35],
      [2100, 0.5, 65],
      [3200, 0, 85],
    ]),
  ]),
  add('wind', 'Wind', ['stereo'], 'Gusts that wander between the hands.', [
    shape(
      0,
      45,
      55,
      [
        [0, 0.1],
        [500, 1, 20],
        [1100, 0.2],
        [1900, 0.7, 15],
        [2600, 0],
      ],
      'left',
    ),
    shape(
      0,
      45,
      60,
      [
        [0, 0],
        [600, 0.2],
        [1200, 1, 25],
        [1800, 0.2],
        [2300, 0.6],
        [2600, 0],
      ],
      'right',
    ),
  ]),
  add('earthquake', 'Earthquake', ['stereo'], 'The ground heaves from side to side.', [
    hum(0, 2600, 25, 0),
    ...times(8, (n) =>
      shape(
        150 + n * 290,
        75 - Math.abs(n - 3) * 10,
        0,
        [
          [0, 0],
          [60, 1],
          [170, 0.8],
          [290, 0],
        ],
        n % 2 ? 'right' : 'left',
      ),
    ),
  ]),
  add('campfire', 'Campfire', [], 'A low glow with sudden crackles.', [
    hum(0, 2200, 9, 20),
    ...[180, 250, 760, 1190, 1250, 1310, 1880].map((startMs, n) => tap(startMs, 30 + ((n * 31) % 50), 100)),
  ]),
  add('dripping-tap', 'Dripping tap', [], 'A drop, and its small echo.', [
    ...times(3, (n) => [tap(n * 700, 55, 90), tap(n * 700 + 110, 15, 100)]),
  ]),
  add('bee', 'Bee', ['stereo'], 'A bright buzz that circles your head.', [
    shape(
      0,
      50,
      90,
      [
        [0, 0.2],
        [250, 1, 10],
        [500, 0.1],
        [750, 0.9, 5],
        [1000, 0.1],
        [1250, 0.6],
        [1500, 0],
      ],
      'left',
    ),
    shape(
      0,
      50,
      90,
      [
        [0, 0],
        [250, 0.1],
        [500, 1, 10],
        [750, 0.1],
        [1000, 0.8, 5],
        [1250, 0.1],
        [1500, 0],
      ],
      'right',
    ),
  ]),
];
