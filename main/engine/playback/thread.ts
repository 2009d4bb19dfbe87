import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { startWorker } from '../../threads/service-thread';
import type { Command, Message, PlaybackLink } from './protocol';
import { Milestone, type ThreadData, type ThreadOptions } from './thread-data';

/** The thread has its own patience with each route, so this counts only if it fails altogether. */
const LISTING_TIMEOUT_MS = 8000;
/** Long enough for two stops and a release on Windows, where one write can block for a second. */
const CLOSING_TIMEOUT_MS = 4000;
/** Long enough for a listing or a read that was under way. */
const ENDING_TIMEOUT_MS = 500;

/** Runs the dispatcher on a worker thread, where nothing that stalls the main one can move a report. */
export class PlaybackThread implements PlaybackLink {
  /** After closing: a driver has not returned from a call, and a normal exit would wait for it. */
  isStuck = false;
  private readonly port: MessagePort;
  private readonly milestones = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Milestone).length));
  private onMessage: (message: Message) => void = () => undefined;
  private mustWaitForList: boolean;
  private isClosed = false;

  constructor(options: ThreadOptions) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    // A window shows the devices as they come, and must never block.
    this.mustWaitForList = !options.hasWindow;
    const workerData: ThreadData = { port: port2, milestones: this.milestones, ...options };
    startWorker('playback', { workerData, transferList: [port2] }).unref();
  }

  listen(onMessage: (message: Message) => void): void {
    this.onMessage = onMessage;
    this.port.on('message', onMessage);
    this.hold(false);
  }

  send(command: Command): void {
    this.port.postMessage(command);
  }

  catchUp(): void {
    if (this.mustWaitForList) Atomics.wait(this.milestones, Milestone.listed, 0, LISTING_TIMEOUT_MS);
    this.mustWaitForList = false;
    for (;;) {
      const received = receiveMessageOnPort(this.port);
      if (!received) return;
      this.onMessage(received.message as Message);
    }
  }

  hold(isHeld: boolean): void {
    if (isHeld) this.port.ref();
    else this.port.unref();
  }

  closeSync(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.port.postMessage('close');
    Atomics.wait(this.milestones, Milestone.closed, 0, CLOSING_TIMEOUT_MS);
    this.isStuck = Atomics.wait(this.milestones, Milestone.ended, 0, ENDING_TIMEOUT_MS) === 'timed-out';
    this.port.close();
  }
}
