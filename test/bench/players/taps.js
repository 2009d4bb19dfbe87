// Plays a file of transients on the rig's first pad: taps.js ours|loop|timeouts|floor FILE [stall]
// `ours` also prints the percentage of a core that it took.
import { openSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, Worker } from 'node:worker_threads';
import HID from 'node-hid';

const [way, file, stall] = process.argv.slice(2);
const PULSE_MS = 20;
const cell = new Int32Array(new SharedArrayBuffer(4));
const onsetsMs = JSON.parse(readFileSync(file, 'utf8')).Channels[0].Pattern.map(
  ({ Event }) => Event.StartTime,
);
const edges = onsetsMs.flatMap((timeMs) => [
  [timeMs, 255],
  [timeMs + PULSE_MS, 0],
]);

function openPad() {
  const pad = new HID.HID(HID.devices(0x054c, 0x0ce6)[0].path);
  const report = Buffer.alloc(48);
  report.set([0x02, 0x02]);
  report[39] = 0x04;
  return (level) => pad.write(report.fill(level, 3, 4));
}

const WAYS = {
  async ours() {
    const { vibrator } = await import('../../../out/main/api.js');
    await vibrator.startVibration({ type: 'file', hapticFd: { fd: openSync(file) } }, { usage: 'touch' });
    const startMs = performance.now();
    const before = process.cpuUsage();
    process.once('beforeExit', () => {
      const { user, system } = process.cpuUsage(before);
      console.log((user + system) / 10 / (performance.now() - startMs));
    });
  },
  async loop() {
    const write = openPad();
    const startMs = performance.now();
    for (let frame = 0, timeMs = 0; timeMs < edges.at(-1)[0] + 40; frame++) {
      await sleep(startMs + (frame * 1000) / 60 - performance.now());
      timeMs = performance.now() - startMs;
      write(edges.findLast(([edgeMs]) => edgeMs <= timeMs)?.[1] ?? 0);
    }
  },
  timeouts() {
    const write = openPad();
    for (const [timeMs, level] of edges) setTimeout(write, timeMs, level);
  },
  floor() {
    if (isMainThread) return new Worker(new URL(import.meta.url), { argv: [way, file] });
    const write = openPad();
    const startMs = performance.now();
    for (const [timeMs, level] of edges) {
      Atomics.wait(cell, 0, 0, startMs + timeMs - performance.now());
      write(level);
    }
  },
};

if (stall) {
  setInterval(() => {
    for (const endMs = performance.now() + 50; performance.now() < endMs;);
  }, 200).unref();
}
await WAYS[way]();
