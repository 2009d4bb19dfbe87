import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../common/text';
import type { ThreadCall, ThreadMessage } from './service-thread';

const post = (message: ThreadMessage, transfer?: ArrayBuffer[]): void =>
  parentPort?.postMessage(message, transfer);

export const tellParent = (news: unknown, transfer?: ArrayBuffer[]): void => post({ news }, transfer);

/** The worker's side of a `ServiceThread`. */
export function serveCalls(service: object): void {
  const methods = service as Record<string, (...input: unknown[]) => unknown>;
  parentPort?.on('message', ({ id, method, input }: ThreadCall) => {
    new Promise((resolve) => resolve(methods[method](...input))).then(
      (value) => post({ id, value }),
      (error: unknown) => post({ id, error: messageOf(error) }),
    );
  });
}
