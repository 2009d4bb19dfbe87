import type { Preset } from '../../common/library/preset';
import { hum, preset, shape, tap, times } from './notation';

/** The ids are OpenHarmony's, and the lengths those of its mock device, but for the timer, which apps use as one tick. The waveforms are ours. */
export const STANDARD_PRESETS: Preset[] = [
  preset('haptic.effect.soft', 'Soft', ['standard', 'interface'], 'A low, rounded touch.', [
    shape(0, 70, 15, [
      [0, 0.6],
      [8, 1],
      [20, 1],
      [30, 0.5],
    ]),
  ]),
  preset('haptic.effect.hard', 'Hard', ['standard', 'interface'], 'A firm knock of middle frequency.', [
    shape(0, 100, 50, [
      [0, 1],
      [25, 1],
      [40, 0.7],
      [50, 0.3],
    ]),
  ]),
  preset('haptic.effect.sharp', 'Sharp', ['standard', 'interface'], 'A short, bright click.', [
    hum(0, 20, 100, 95),
  ]),
  preset('haptic.notice.success', 'Success', ['standard', 'notifications'], 'Two taps that rise.', [
    tap(0, 65, 45),
    tap(91, 100, 80),
  ]),
  preset('haptic.notice.fail', 'Failure', ['standard', 'notifications'], 'Two knocks, then a low slump.', [
    tap(0, 100, 65),
    tap(85, 90, 45),
    shape(170, 100, 25, [
      [0, 1],
      [40, 0.95, -5],
      [80, 0.5, -15],
      [107, 0, -20],
    ]),
  ]),
  preset(
    'haptic.notice.warning',
    'Warning',
    ['standard', 'notifications'],
    'Three swells, each more urgent.',
    times(3, (index) =>
      shape(index * 800, 70 + index * 15, 35 + index * 10, [
        [0, 0.3],
        [150, 1, 15],
        [450, 1, 15],
        [600, 0],
      ]),
    ),
  ),
  preset(
    'haptic.clock.timer',
    'Clock timer',
    ['standard', 'interface'],
    'One tick, for a key or the notch of a picker.',
    [tap(0, 55, 75)],
  ),
];
