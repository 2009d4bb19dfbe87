import type { Preset } from '../../common/library/preset';
import { category, shape, tap, times } from './notation';

const add = category('interface');

export const INTERFACE_PRESETS: Preset[] = [
  add('toggle-on', 'Toggle on', [], 'A soft press that snaps over.', [
    shape(0, 35, 40, [
      [0, 0.3],
      [20, 0.6],
      [40, 0.9],
      [55, 1, 20],
    ]),
    tap(60, 85, 85),
  ]),
  add('toggle-off', 'Toggle off', [], 'A snap that sinks away.', [
    tap(0, 70, 60),
    shape(30, 40, 25, [
      [0, 1],
      [30, 0.6],
      [60, 0.3],
      [90, 0, -15],
    ]),
  ]),
  add('key-press', 'Key press', [], 'A key that goes down and comes back.', [
    tap(0, 55, 70),
    tap(120, 25, 95),
  ]),
  add('long-press', 'Long press', [], 'Pressure builds until the menu opens.', [
    shape(0, 45, 30, [
      [0, 0],
      [200, 0.2],
      [400, 0.6, 20],
      [480, 1, 40],
    ]),
    tap(510, 100, 70),
  ]),
  add('scroll-wheel', 'Scroll wheel', [], 'Detents that slow as the wheel runs out.', [
    ...times(10, (n) => tap(n * 45 + n * n * 8, 60 - n * 4, 100)),
  ]),
  add('swipe', 'Swipe', ['stereo'], 'A card that slides from left to right.', [
    shape(
      0,
      55,
      65,
      [
        [0, 0],
        [50, 1],
        [120, 0.5],
        [190, 0],
      ],
      'left',
    ),
    shape(
      90,
      55,
      75,
      [
        [0, 0],
        [80, 0.5],
        [150, 1],
        [190, 0],
      ],
      'right',
    ),
  ]),
  add('pull-to-refresh', 'Pull to refresh', [], 'A band stretches, lets go and rebounds.', [
    shape(0, 50, 15, [
      [0, 0.1],
      [300, 0.5, 15],
      [600, 0.9, 35],
      [700, 1, 45],
    ]),
    tap(760, 90, 90),
    tap(880, 45, 70),
    tap(960, 20, 60),
  ]),
  add('end-of-list', 'End of list', [], 'A padded bump against the edge.', [
    shape(0, 80, 5, [
      [0, 0.2],
      [25, 1],
      [70, 0.35],
      [170, 0],
    ]),
  ]),
];
