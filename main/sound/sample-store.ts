import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FRAME_BYTES = 4;

/** A sound's 16-bit stereo frames. They are kept in a temporary file, since the longest sound has 500 MB of them. */
export class SampleStore {
  frameCount = 0;
  private fd?: number;

  constructor() {
    const path = join(tmpdir(), `haptic-lab-${randomUUID()}.pcm`);
    this.fd = openSync(path, 'wx+', 0o600);
    // It lasts while it is open, so a crash leaves nothing behind.
    rmSync(path);
  }

  add(frames: Int16Array): void {
    if (this.fd !== undefined) writeFileSync(this.fd, frames);
    this.frameCount += frames.length / 2;
  }

  /** Silence before the sound's start and beyond its end. */
  read(fromFrame: number, count: number): Int16Array {
    const frames = new Int16Array(2 * count);
    const inside = frames.subarray(2 * Math.max(0, -fromFrame));
    if (this.fd !== undefined && inside.length > 0)
      readSync(this.fd, inside, 0, inside.byteLength, Math.max(0, fromFrame) * FRAME_BYTES);
    return frames;
  }

  close(): void {
    if (this.fd !== undefined) closeSync(this.fd);
    this.fd = undefined;
  }
}
