import type { Preset } from '../../common/library/preset';
import { category, hum, type Point, shape, tap, times } from './notation';

const add = category('body');

export const BODY_PRESETS: Preset[] = [
  add('calm-pulse', 'Calm pulse', [], 'Two beats at sixty a minute.', [
    ...times(2, (n) => [hum(n * 1000, 70, 70, 5), hum(n * 1000 + 260, 55, 40, 15)]),
  ]),
  add('racing-pulse', 'Racing pulse', ['game'], 'A heart that speeds up in fear.', [
    ...times(6, (n) => [
      tap(n * 520 - n * n * 18, 75 + n * 5, 10),
      tap(n * 520 - n * n * 18 + 140, 50 + n * 5, 25),
    ]),
  ]),
  add('deep-breath', 'Deep breath', [], 'In, hold, and slowly out.', [
    shape(0, 40, 25, [
      [0, 0],
      [600, 0.5, 10],
      [1200, 0.9, 20],
      [1500, 1, 25],
    ]),
    shape(2000, 35, 35, [
      [0, 1],
      [600, 0.7, -10],
      [1500, 0.25, -25],
      [2200, 0, -35],
    ]),
  ]),
  add('footsteps', 'Footsteps', ['stereo'], 'Heel and toe, left and right.', [
    ...times(4, (n) => [
      tap(n * 520, 70, 20, n % 2 ? 'right' : 'left'),
      tap(n * 520 + 100, 30, 55, n % 2 ? 'right' : 'left'),
    ]),
  ]),
  add('sprint', 'Sprint', ['stereo', 'game'], 'Hard, quick strides.', [
    ...times(8, (n) => hum(n * 190, 65, 95, 30, n % 2 ? 'left' : 'right')),
  ]),
  add('purr', 'Purr', [], 'A cat, breathing in and out.', [
    ...times(16, (n) => tap(n * 50, 20 + n * 2, 25)),
    ...times(18, (n) => tap(1000 + n * 55, 55 - n * 2, 10)),
  ]),
  add('shiver', 'Shiver', [], 'A chill that runs through and passes.', [
    shape(0, 60, 85, [
      [0, 0],
      ...times(7, (n): Point[] => [
        [40 + n * 90, 1 - Math.abs(n - 2) / 5, 10],
        [85 + n * 90, 0.1],
      ]),
      [680, 0],
    ]),
  ]),
  add('sneeze', 'Sneeze', [], 'Two catches of breath, and the burst.', [
    shape(0, 30, 50, [
      [0, 0],
      [100, 0.5],
      [220, 1, 15],
      [260, 0],
    ]),
    shape(400, 45, 60, [
      [0, 0],
      [120, 0.5],
      [280, 1, 20],
      [320, 0],
    ]),
    shape(900, 100, 55, [
      [0, 1],
      [70, 1],
      [150, 0.35, 20],
      [300, 0, 35],
    ]),
  ]),
];
