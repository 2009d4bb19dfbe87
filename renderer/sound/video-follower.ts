// Keeps a canvas on the frame that belongs to a time. The frames are decoded here, so none is ever guessed at. A
// time a little ahead is reached by decoding on, and any other by starting again from a key frame.

import {
  EncodedPacketSink,
  type Input,
  type InputVideoTrack,
  type VideoSample,
  VideoSampleSink,
} from 'mediabunny';
import { t } from '../../common/language/translate';
import { openInput } from './media-file';

/** Farther ahead than this, starting again from a key frame is quicker than decoding all the way there. */
const FARTHEST_AHEAD_S = 1;
/** The playhead counts whole ms, and a frame's time need not be one. */
const SLACK_S = 0.0005;

export class VideoFollower {
  private wantedS = 0;
  private isBusy = false;
  private frames?: AsyncGenerator<VideoSample, void, unknown>;
  private shownS = Infinity;
  /** The frame after the shown one. Null at the end of the video. */
  private upcoming?: VideoSample | null;

  private constructor(
    private readonly input: Input,
    private readonly track: InputVideoTrack,
    private readonly canvas: HTMLCanvasElement,
  ) {}

  static async open(path: string, canvas: HTMLCanvasElement): Promise<VideoFollower> {
    const size = await window.lab.request('media:open', path);
    const input = openInput(path, size ?? 0);
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw new Error(t`It has no picture.`);
    return new VideoFollower(input, track, canvas);
  }

  /** A call that comes while another is under way only moves its goal. */
  async show(timeMs: number): Promise<void> {
    this.wantedS = timeMs / 1000 + SLACK_S;
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      for (let doneS = NaN; doneS !== this.wantedS && !this.input.disposed;) {
        doneS = this.wantedS;
        await this.reach(doneS);
      }
    } catch (error) {
      if (!this.input.disposed) throw error;
    } finally {
      this.isBusy = false;
    }
  }

  /** When the frame before or after the one at this time starts. */
  async neighbourMs(timeMs: number, direction: 1 | -1): Promise<number> {
    const packets = new EncodedPacketSink(this.track);
    const at = (timeS: number): ReturnType<typeof packets.getPacket> =>
      packets.getPacket(timeS, { metadataOnly: true });
    const current = await at(timeMs / 1000 + SLACK_S);
    if (!current) return timeMs;
    const neighbour = await at(
      direction > 0 ? current.timestamp + current.duration + 2 * SLACK_S : current.timestamp - SLACK_S,
    );
    return Math.round(1000 * (neighbour ?? current).timestamp);
  }

  close(): void {
    this.dropFrames();
    this.input.dispose();
  }

  private async reach(timeS: number): Promise<void> {
    const isAhead =
      timeS >= this.shownS &&
      (this.upcoming === null || timeS < (this.upcoming?.timestamp ?? 0) + FARTHEST_AHEAD_S);
    if (!isAhead) {
      this.dropFrames();
      this.frames = new VideoSampleSink(this.track).samples(timeS);
      this.upcoming = await this.next();
    }
    // After a jump the first frame is taken whatever its time, since the video may start after the playhead.
    let isFirst = !isAhead;
    while (this.upcoming && (isFirst || this.upcoming.timestamp <= timeS)) {
      isFirst = false;
      const frame = this.upcoming;
      // The next frame may take a while to decode, so one that looks due does not wait for it.
      const looksDue = frame.timestamp + frame.duration > timeS;
      if (looksDue) this.draw(frame, timeS);
      this.upcoming = await this.next();
      if (!looksDue && (this.upcoming?.timestamp ?? Infinity) > timeS) this.draw(frame, timeS);
      frame.close();
    }
  }

  private async next(): Promise<VideoSample | null> {
    const step = await this.frames?.next();
    return step?.value ?? null;
  }

  private dropFrames(): void {
    this.upcoming?.close();
    void this.frames?.return();
    this.frames = undefined;
  }

  private draw(frame: VideoSample, timeS: number): void {
    const { canvas } = this;
    // No larger than it is shown, since without a GPU each pixel costs.
    const shownPx = Math.min(
      canvas.clientWidth,
      (canvas.clientHeight * frame.displayWidth) / frame.displayHeight,
    );
    const width = Math.min(frame.displayWidth, Math.ceil(shownPx * devicePixelRatio) || 1);
    const height = Math.round((width * frame.displayHeight) / frame.displayWidth);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d');
    if (context) frame.draw(context, 0, 0, width, height);
    // Before the first frame's time, that frame stands.
    this.shownS = Math.min(timeS, frame.timestamp);
  }
}
