import type { Preset } from '../../common/library/preset';
import { category, hum, type Point, shape, tap, times } from './notation';

const add = category('weapons');

export const WEAPON_PRESETS: Preset[] = [
  add('pistol', 'Pistol', ['game'], 'One shot, and the slide comes back.', [
    tap(0, 100, 75),
    hum(20, 45, 80, 25),
    tap(150, 35, 95),
  ]),
  add('shotgun', 'Shotgun', ['game'], 'A wide blast, then the pump.', [
    tap(0, 100, 60),
    shape(20, 100, 15, [
      [0, 1],
      [120, 0.9],
      [240, 0.35],
      [380, 0],
    ]),
    tap(650, 55, 70),
    hum(680, 80, 20, 60),
    tap(800, 70, 85),
  ]),
  add('machine-gun', 'Machine gun', ['game'], 'A burst of twelve rounds.', [
    ...times(12, (n) => tap(n * 85, n % 3 ? 85 : 100, 30 + (n % 2) * 20)),
  ]),
  add('laser', 'Laser', ['game'], 'A bright zap that falls in pitch.', [
    shape(0, 85, 100, [
      [0, 1],
      [60, 0.95, -25],
      [160, 0.7, -60],
      [260, 0, -90],
    ]),
  ]),
  add('charged-shot', 'Charged shot', ['game'], 'A whine climbs for a second and bursts.', [
    shape(0, 65, 10, [
      [0, 0.1],
      [400, 0.35, 25],
      [800, 0.7, 60],
      [1100, 1, 90],
    ]),
    shape(1190, 100, 40, [
      [0, 1],
      [100, 1, -10],
      [200, 0.4, -25],
      [350, 0, -40],
    ]),
  ]),
  add('sword-clash', 'Sword clash', ['game', 'stereo'], 'A swing from the right, the clash, and a scrape.', [
    shape(
      0,
      40,
      60,
      [
        [0, 0],
        [90, 0.4],
        [170, 1, 20],
        [220, 0.5],
      ],
      'right',
    ),
    tap(240, 100, 100),
    shape(
      270,
      50,
      90,
      [
        [0, 1],
        [150, 0.7],
        [300, 0.8, -15],
        [420, 0, -25],
      ],
      'left',
    ),
  ]),
  add('reload', 'Reload', ['game'], 'Magazine out, magazine in, and the bolt.', [
    tap(0, 45, 85),
    hum(50, 120, 15, 50),
    tap(520, 90, 45),
    tap(830, 60, 80),
    tap(930, 100, 70),
  ]),
  add('flamethrower', 'Flamethrower', ['game'], 'A click, and a flame that flutters.', [
    tap(0, 40, 100),
    shape(120, 75, 30, [
      [0, 0],
      [90, 1, 15],
      ...times(5, (n): Point[] => [
        [250 + n * 240, 0.6, -10],
        [370 + n * 240, 0.9, 10],
      ]),
      [1550, 0],
    ]),
  ]),
];
