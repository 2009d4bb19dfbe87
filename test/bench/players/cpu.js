// Prints the share of one core that this process uses while it plays: cpu.js FILE
import { openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { vibrator } from '../../../out/main/api.js';

const MEASURED_MS = 4000;
await vibrator.startVibration(
  { type: 'file', hapticFd: { fd: openSync(process.argv[2]) } },
  { usage: 'touch' },
);
await sleep(1000);
const before = process.cpuUsage();
await sleep(MEASURED_MS);
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 10 / MEASURED_MS);
vibrator.stopVibrationSync();
