// Prints when each of COUNT calls of startVibration was made: calls.js COUNT time:MS|FILE
import { openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { vibrator } from '../../../out/main/api.js';

const [count, source] = process.argv.slice(2);
const effect = source.startsWith('time:')
  ? { type: 'time', duration: Number(source.slice(5)) }
  : { type: 'file', hapticFd: { fd: openSync(source) } };

await vibrator.vibrate(10);
await sleep(300);
const callsMs = [];
for (let call = 0; call < Number(count); call++) {
  const calledAt = process.hrtime.bigint();
  void vibrator.startVibration(effect, { usage: 'touch' });
  await sleep(12);
  vibrator.stopVibrationSync();
  // Past both stops and the gap after them.
  await sleep(36);
  callsMs.push(Number(calledAt) / 1e6);
}
for (const t_ms of callsMs) console.log(JSON.stringify({ t_ms }));
