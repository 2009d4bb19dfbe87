import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { startWorker } from '../../threads/service-thread';
import type { Command, Message, PlayerLink } from './protocol';
import { Milestone, type ThreadData, type ThreadOptions } from './thread-data';

const LISTING_TIMEOUT_MS = 5000;
/** Long enough for two stops and a release on Windows, where one write can block for a second. */
const CLOSING_TIMEOUT_MS = 4000;

/** Runs the player on a worker thread, where nothing that stalls the main one can move a report. */
export class PlaybackThread implements PlayerLink {
  private readonly port: MessagePort;
  private readonly milestones = new Int32Array(new SharedArrayBuffer(8));
  private onMessage: (message: Message) => void = () => undefined;
  private hasWaitedForList = false;
  private isClosed = false;

  constructor(options: ThreadOptions) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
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
    if (!this.hasWaitedForList) Atomics.wait(this.milestones, Milestone.listed, 0, LISTING_TIMEOUT_MS);
    this.hasWaitedForList = true;
    for (let received; (received = receiveMessageOnPort(this.port));)
      this.onMessage(received.message as Message);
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
    this.port.close();
  }
}
