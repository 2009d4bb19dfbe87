import { expect, it } from 'vitest';
import { TimerGauge } from '../../../main/engine/timer-gauge';

/** Timers that end on the next tick after they are due. `run` lets all that are set, and those that they set, end. */
function gaugeOn(system) {
  const due = [];
  let nowMs = 15;
  const after = (delayMs, callback) =>
    due.push([Math.ceil((nowMs + delayMs) / system.tickMs) * system.tickMs, callback]);
  const run = (thenWaitMs = 0) => {
    while (due.length > 0) {
      const [timeMs, callback] = due.shift();
      nowMs = timeMs + (system.stallsMs?.shift() ?? 0);
      callback();
    }
    nowMs += thenWaitMs;
  };
  const gauge = new TimerGauge(() => nowMs, after);
  gauge.measure();
  return { gauge, run };
}

it.each([
  [{ tickMs: 1 }, false],
  [{ tickMs: 1, stallsMs: [0, 9] }, false],
  [{ tickMs: 15.625 }, true],
  [{ tickMs: 15.625, stallsMs: [14] }, true],
])('takes timers like %o for coarse: %s', (system, isCoarse) => {
  const { gauge, run } = gaugeOn(system);
  run();
  expect(gauge.isCoarse).toBe(isCoarse);
});

it('doubts the timers from the moment that one is late, and follows them as they change', () => {
  const system = { tickMs: 1 };
  const { gauge, run } = gaugeOn(system);
  run();
  system.tickMs = 15.625;
  gauge.note(8);
  const atOnce = gauge.isCoarse;
  run(1000);
  const measured = gauge.isCoarse;
  system.tickMs = 1;
  gauge.recheck();
  run();
  expect([atOnce, measured, gauge.isCoarse]).toEqual([true, true, false]);
});
