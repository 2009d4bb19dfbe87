// A model of Windows' default tick, on any system: NODE_OPTIONS='--require ./coarse-timers.cjs'
// Timers and timed waits end at the first tick after they are due. Worker threads load it too.
const TICK_MS = 15.625;
const { setTimeout } = globalThis;
const { wait } = Atomics;

function untilTick(delayMs) {
  const nowMs = Number(process.hrtime.bigint()) / 1e6;
  return Math.ceil((nowMs + delayMs) / TICK_MS) * TICK_MS - nowMs;
}

globalThis.setTimeout = (callback, delayMs = 1, ...rest) =>
  setTimeout(callback, Math.ceil(untilTick(delayMs)), ...rest);
Atomics.wait = (array, index, value, timeoutMs = Infinity) =>
  wait(array, index, value, timeoutMs > 0 && timeoutMs < Infinity ? untilTick(timeoutMs) : timeoutMs);
