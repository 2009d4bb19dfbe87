import { EventEmitter } from 'node:events';
import { onExit } from 'signal-exit';
import type { Sensor } from '../../common/device';
import { t } from '../../common/language/translate';
import type { MotionSample } from '../../common/motion/samples';
import type { Engine } from '../engine/engine';
import { startWorker } from '../threads/service-thread';
import { Flag, type ReaderData } from './reader-data';

/** Longer than one read. */
const STOPPING_MS = 300;

/** A pad's accelerometer, switched on and streaming until it is closed. */
export class MotionReader extends EventEmitter<{ samples: [MotionSample[]]; failure: [message: string] }> {
  private readonly flags = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Flag).length));
  private isClosed = false;

  constructor(
    private readonly engine: Engine,
    readonly deviceId: number,
    sensor: Sensor,
  ) {
    super();
    engine.sense(deviceId, true);
    const workerData: ReaderData = { sensor, flags: this.flags };
    const worker = startWorker('motion', { workerData });
    worker.on('message', (samples: MotionSample[]) => this.emit('samples', samples));
    worker.on('error', (error) =>
      this.emit('failure', t`Its sensor could not be read (${error.message}). Reconnect the pad.`),
    );
    // A thread that is ended inside node-hid takes the process down with it.
    const forgetExit = onExit(() => {
      Atomics.store(this.flags, Flag.mustStop, 1);
      Atomics.wait(this.flags, Flag.hasStopped, 0, STOPPING_MS);
    });
    worker.on('exit', forgetExit);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.removeAllListeners();
    Atomics.store(this.flags, Flag.mustStop, 1);
    this.engine.sense(this.deviceId, false);
  }
}
