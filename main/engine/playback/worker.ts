import { workerData } from 'node:worker_threads';
import { t } from '../../../common/language/translate';
import { directBackends } from '../../backends/direct-backends';
import { VIRTUAL_DEVICE } from '../../backends/virtual';
import { makeThreadsPrompt } from '../../native/prompt-threads';
import { inheritLanguage } from '../../threads/thread-language';
import { PreciseClock } from '../clock';
import { Dispatcher } from './dispatcher';
import type { Command } from './protocol';
import { Milestone, type ThreadData } from './thread-data';
import { warmUp } from './warm-up';

const { port, milestones, ...options } = workerData as ThreadData;
await inheritLanguage();

// node-hid makes an Error for every write in case it fails, and taking its trace costs as much as the write.
Error.stackTraceLimit = 0;

function reach(milestone: number): void {
  Atomics.store(milestones, milestone, 1);
  Atomics.notify(milestones, milestone);
}

const dispatcher = new Dispatcher({
  backends: directBackends(),
  clock: new PreciseClock(),
  post: (message) => port.postMessage(message),
  ...options,
});

// If this thread died, nothing could stop the motors.
process.on('uncaughtException', (error) =>
  dispatcher.deviceWatcher.abort(t`Playback failed (${error.message}). Please report this.`),
);

// The port alone keeps the thread going, so once that is closed, only a call that hangs can hold this up.
process.on('exit', () => reach(Milestone.ended));

port.on('message', (command: Command | 'close') => {
  if (command !== 'close') return dispatcher.handle(command);
  void dispatcher.close().finally(() => {
    reach(Milestone.closed);
    port.close();
  });
});

void dispatcher.deviceWatcher.start().finally(() => {
  reach(Milestone.listed);
  // Without a window nothing competes, and the pool belongs to whichever program has imported us.
  if (options.hasWindow) void makeThreadsPrompt();
  warmUp(VIRTUAL_DEVICE.description.profile);
});
