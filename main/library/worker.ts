import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../common/text';
import type { LibraryPlace } from './library';
import { LiveLibrary } from './live-library';
import type { LibraryCall, LibraryMessage } from './thread';

const post = (message: LibraryMessage): void => parentPort?.postMessage(message);
const library = new LiveLibrary(workerData as LibraryPlace, post);

parentPort?.on('message', ({ id, method, input }: LibraryCall) => {
  new Promise((resolve) => resolve((library[method] as (...input: unknown[]) => unknown)(...input))).then(
    (value) => post({ id, value }),
    (error: unknown) => post({ id, error: messageOf(error) }),
  );
});

library.refresh();
