import type { Preset } from '../../common/library/preset';
import { category, hum, shape, tap, times } from './notation';

const add = category('notifications');

export const NOTIFICATION_PRESETS: Preset[] = [
  add('message', 'Message', [], 'Two round buzzes.', [hum(0, 110, 75, 55), hum(190, 110, 75, 55)]),
  add('incoming-call', 'Incoming call', [], 'A ring that trills twice.', [
    ...times(2, (ring) => times(6, (n) => hum(ring * 900 + n * 100, 70, 90, n % 2 ? 70 : 45))),
  ]),
  add('alarm', 'Alarm', [], 'Four hard beeps, twice.', [
    ...times(2, (bar) => times(4, (n) => hum(bar * 1000 + n * 140, 80, 100, 85))),
  ]),
  add('reminder', 'Reminder', [], 'One slow, polite swell.', [
    shape(0, 55, 40, [
      [0, 0],
      [250, 0.7],
      [450, 1, 10],
      [650, 0.7],
      [900, 0],
    ]),
  ]),
  add('payment-done', 'Payment done', [], 'A coin drops and rings on.', [
    tap(0, 60, 75),
    tap(110, 100, 100),
    shape(135, 45, 95, [
      [0, 1],
      [100, 0.6],
      [250, 0.25],
      [450, 0],
    ]),
  ]),
  add('low-battery', 'Low battery', [], 'Three buzzes that run out of strength.', [
    hum(0, 260, 85, 40),
    hum(380, 200, 50, 25),
    hum(700, 140, 22, 10),
  ]),
  add('level-up', 'Level up', ['game'], 'A quick climb that ends in a shimmer.', [
    ...times(4, (n) => tap(n * 90, 45 + n * 15, 30 + n * 20)),
    shape(380, 90, 80, [
      [0, 1],
      [90, 0.5, 15],
      [180, 0.9],
      [270, 0.4, 15],
      [360, 0.7],
      [520, 0, 20],
    ]),
  ]),
  add('turn-left', 'Turn left', ['stereo'], 'Three knocks in the left hand.', [
    ...times(3, (n) => hum(n * 200, 100, 60 + n * 20, 45, 'left')),
  ]),
];
