// The least that a call can take through our two threads, with none of our code. Prints when each was made: relay.js COUNT
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import HID from 'node-hid';

if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url));
  worker.unref();
  await sleep(500);
  const callsMs = [];
  for (let call = 0; call < Number(process.argv[2]); call++) {
    const calledAt = process.hrtime.bigint();
    worker.postMessage(255);
    await sleep(48);
    callsMs.push(Number(calledAt) / 1e6);
  }
  for (const t_ms of callsMs) console.log(JSON.stringify({ t_ms }));
} else {
  const pad = await HID.HIDAsync.open(0x054c, 0x0ce6);
  const report = Buffer.alloc(48);
  report.set([0x02, 0x02]);
  report[39] = 0x04;
  parentPort.on('message', (level) => pad.write(report.fill(level, 3, 5)));
}
