// Reads a pad's accelerometer on a handle and a thread of its own, so that no read waits for a write or delays one.
import { parentPort, workerData } from 'node:worker_threads';
import nodeHid from 'node-hid';
import type { MotionSample } from '../../common/motion/samples';
import { motionIn } from '../backends/hid/motion-reports';
import { monotonicMs } from '../engine/monotonic';
import { Flag, type ReaderData } from './reader-data';
import { SampleClock } from './sample-clock';

const BATCH_MS = 30;
const { sensor, flags } = workerData as ReaderData;

function readUntilStopped(device: nodeHid.HID): void {
  const clock = new SampleClock();
  let batch: MotionSample[] = [];
  let postedMs = monotonicMs();
  while (!Atomics.load(flags, Flag.mustStop)) {
    const input = device.readTimeout(BATCH_MS);
    const arrivalMs = monotonicMs();
    const report = motionIn(sensor.kind, Buffer.from(input));
    if (report) batch.push(...clock.place(report, arrivalMs));
    if (batch.length === 0 || arrivalMs - postedMs < BATCH_MS) continue;
    parentPort?.postMessage(batch);
    batch = [];
    postedMs = arrivalMs;
  }
}

let device: nodeHid.HID | undefined;
try {
  device = new nodeHid.HID(sensor.path, { nonExclusive: true });
  readUntilStopped(device);
} finally {
  device?.close();
  Atomics.store(flags, Flag.hasStopped, 1);
  Atomics.notify(flags, Flag.hasStopped);
}
