import type { HapticEvent } from '../../common/effect/effect';
import type { Preset } from '../../common/library/preset';
import { hum, preset, shape, tap, times } from './notation';

export const NOT_PUBLIC_TAG = 'not public';

/** Upstream spells some of them in two ways. The second is a preset too, since a script may name either. */
function notPublic(keys: string[], name: string, description: string, events: HapticEvent[]): Preset[] {
  return keys.map((key, index) =>
    preset(
      `haptic.${key}`,
      index === 0 ? name : `${name} (${key})`,
      [NOT_PUBLIC_TAG],
      `${description} Its id is not public, so a phone may lack it.`,
      events,
    ),
  );
}

const press = (intensity: number, frequency: number): HapticEvent[] => [
  shape(0, intensity, frequency, [
    [0, 0.4],
    [15, 1],
    [45, 0.9],
    [80, 0],
  ]),
];

/** These ids are in OpenHarmony's source but not in its API. The lengths are those of its mock device, and the waveforms ours. */
export const NOT_PUBLIC_PRESETS: Preset[] = [
  ...notPublic(
    ['long_press.light', 'long_press_light'],
    'Light long press',
    'A faint, bright bump.',
    press(40, 70),
  ),
  ...notPublic(['long_press.medium', 'long_press_medium'], 'Medium long press', 'A bump.', press(70, 45)),
  ...notPublic(['long_press.heavy', 'long_press_heavy'], 'Heavy long press', 'A deep bump.', press(100, 20)),
  ...notPublic(['charging', 'calib.charge'], 'Charging', 'A short rise.', [
    shape(0, 80, 40, [
      [0, 0.1],
      [40, 0.4, 15],
      [85, 1, 40],
      [100, 0.8, 45],
    ]),
  ]),
  ...notPublic(['fail'], 'Fail', 'A stutter.', [hum(0, 20, 95, 10), hum(40, 20, 95, 10)]),
  ...notPublic(['threshold', 'common.threshold'], 'Threshold', 'A catch that gives way.', [
    shape(0, 85, 80, [
      [0, 0.2],
      [25, 0.5],
      [32, 1],
      [42, 1],
    ]),
  ]),
  ...notPublic(['slide.light', 'slide'], 'Light slide', 'The faintest notch.', [hum(0, 10, 40, 90)]),
  ...notPublic(['default.effect'], 'Default effect', 'Three buzzes and a tap.', [
    ...times(3, (index) => hum(index * 252, 150, 75, 45)),
    tap(756, 90, 60),
  ]),
];
