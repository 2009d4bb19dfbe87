import { workerData } from 'node:worker_threads';
import { HidBackend } from '../../backends/hid/hid-backend';
import { VIRTUAL_DEVICE } from '../../backends/virtual';
import { PreciseClock } from '../clock';
import { Player } from './player';
import type { Command } from './protocol';
import { Milestone, type ThreadData } from './thread-data';
import { warmUp } from './warm-up';

const { port, milestones, ...options } = workerData as ThreadData;

function reach(milestone: number): void {
  Atomics.store(milestones, milestone, 1);
  Atomics.notify(milestones, milestone);
}

const player = new Player({
  pads: new HidBackend(async () => (await import('node-hid')).default),
  clock: new PreciseClock(),
  post: (message) => port.postMessage(message),
  ...options,
});

// If this thread died, nothing could stop the motors.
process.on('uncaughtException', (error) =>
  player.roster.abort(`Playback failed (${error.message}). Please report this.`),
);

port.on('message', (command: Command | 'close') => {
  if (command !== 'close') return player.handle(command);
  void player.roster.close().finally(() => {
    reach(Milestone.closed);
    port.close();
  });
});

void player.roster.scan().finally(() => {
  reach(Milestone.listed);
  warmUp(VIRTUAL_DEVICE.profile);
});
