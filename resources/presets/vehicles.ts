import type { Preset } from '../../common/library/preset';
import { category, hum, shape, tap, times } from './notation';

const add = category('vehicles');

export const VEHICLE_PRESETS: Preset[] = [
  add('idling-engine', 'Idling engine', [], 'An old motor that lopes.', [
    hum(0, 1600, 22, 5),
    ...times(10, (n) => tap(n * 160, n % 2 ? 18 : 32, 10)),
  ]),
  add('gear-shifts', 'Gear shifts', ['game'], 'Revs climb through three gears.', [
    ...times(3, (n) =>
      shape(n * 820, 65 + n * 15, 15 + n * 8, [
        [0, 0.4],
        [250, 0.65, 20],
        [550, 0.9, 45],
        [720, 1, 55],
      ]),
    ),
  ]),
  add('anti-lock-brakes', 'Anti-lock brakes', [], 'A pedal that judders until the car stands.', [
    ...times(14, (n) => hum(n * 70, 38, 100 - n * 5, 20)),
  ]),
  add('rumble-strip', 'Rumble strip', ['stereo'], 'The right wheels drift over the line and back.', [
    ...times(18, (n) => tap(n * 55, 90 - Math.abs(n - 9) * 7, 60, 'right')),
    hum(0, 1000, 12, 10, 'left'),
  ]),
  add('train', 'Train', [], 'Pairs of wheels over the rail joints.', [
    hum(0, 2400, 14, 15),
    ...times(3, (n) => [tap(100 + n * 800, 70, 30), tap(230 + n * 800, 55, 45)]),
  ]),
  add('helicopter', 'Helicopter', ['stereo'], 'Rotor blades pass from left to right.', [
    ...times(20, (n) => [
      hum(n * 125, 60, Math.round(90 * Math.exp(-(((n - 6) / 5) ** 2))) + 5, 15, 'left'),
      hum(n * 125, 60, Math.round(90 * Math.exp(-(((n - 13) / 5) ** 2))) + 5, 15, 'right'),
    ]),
  ]),
  add('rocket-launch', 'Rocket launch', [], 'Ignition, full thrust, and a fade into the sky.', [
    shape(0, 100, 5, [
      [0, 0.15],
      [500, 0.25],
      [600, 0.8, 10],
      [1200, 1, 15],
      [2200, 1, 30],
      [3000, 0.45, 55],
      [3800, 0, 75],
    ]),
  ]),
  add('speed-bump', 'Speed bump', [], 'The front axle, then the rear.', [
    ...times(2, (n) =>
      shape(n * 420, 95 - n * 20, 10, [
        [0, 0],
        [30, 1],
        [90, 0.25],
        [140, 0.55],
        [240, 0],
      ]),
    ),
  ]),
];
