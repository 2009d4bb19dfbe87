import { firstIndexWhere } from '../../common/numbers';

/** A sound's 16-bit stereo frames, kept in the blocks in which they came. */
export class SampleStore {
  private readonly blocks: { firstFrame: number; endFrame: number; frames: Int16Array }[] = [];

  add(frames: Int16Array): void {
    const firstFrame = this.blocks.at(-1)?.endFrame ?? 0;
    this.blocks.push({ firstFrame, endFrame: firstFrame + frames.length / 2, frames });
  }

  /** Silence beyond the sound's end. */
  read(fromFrame: number, count: number): Int16Array {
    const result = new Int16Array(2 * count);
    const first = firstIndexWhere(this.blocks, ({ endFrame }) => endFrame > fromFrame);
    const end = firstIndexWhere(this.blocks, ({ firstFrame }) => firstFrame >= fromFrame + count);
    for (const { firstFrame, frames } of this.blocks.slice(first, end)) {
      const skipped = Math.max(0, fromFrame - firstFrame);
      result.set(
        frames.subarray(2 * skipped, 2 * (fromFrame + count - firstFrame)),
        2 * Math.max(0, firstFrame - fromFrame),
      );
    }
    return result;
  }
}
