import { t } from '../../common/language/translate';
import { stretchedFrames } from '../../common/sound/clock-follower';
import type { Stereo } from '../../common/sound/render';

/** The DOM's types lack the choice of output. */
const Context = AudioContext as new (options: AudioContextOptions & { sinkId: string }) => AudioContext;

const IS_LINUX = navigator.userAgent.includes('Linux');

const BLOCK_S = 0.1;
/** Enough to ride out a stall of the page. */
const AHEAD_S = 0.5;
const LEAST_LEAD_S = 0.01;
const FADE_S = 0.004;
/** A running context costs CPU, but starting one takes time, so it rests only after a pause. */
const REST_AFTER_MS = 4000;

export interface Source {
  /** On the clock of `Date.now()`. */
  startEpochMs: number;
  durationMs: number;
  next(frames: number): Stereo | Promise<Stereo>;
}

/** Puts two channels on the last two of an output, which for a DualSense are its voice coils. */
function routedBuffer({ context, channelCount }: AudioNode, samples: Stereo): AudioBuffer {
  const buffer = context.createBuffer(channelCount, samples[0].length, context.sampleRate);
  samples.forEach((channel, side) => buffer.copyToChannel(channel, channelCount - 2 + side));
  return buffer;
}

/** One audio output, on which sources are streamed block by block. */
export class AudioOutput {
  private readonly context: AudioContext;
  private readonly outlet: AudioNode;
  private readonly element?: HTMLAudioElement;
  private playing = 0;
  private restTimer?: number;

  /** `sinkId` is empty for the system's own choice. Throws if the output has too few channels. */
  constructor(
    private readonly sinkId: string,
    channels: 2 | 4,
    readonly sampleRate = 48_000,
  ) {
    this.context = new Context({ sinkId, sampleRate, latencyHint: 'interactive' });
    const { destination } = this.context;
    this.outlet = destination;
    if (channels > 2 && IS_LINUX) {
      // Here a context has as many channels as the sound server's default, whatever its output. An element has its stream's.
      const relay = this.context.createMediaStreamDestination();
      this.outlet = relay;
      this.element = Object.assign(new Audio(), { srcObject: relay.stream });
    } else if (channels > Math.max(2, destination.maxChannelCount)) {
      this.close();
      throw new Error(
        t`Its audio output has ${destination.maxChannelCount} channels, not 4. Set it to quadraphonic in the system's sound settings.`,
      );
    }
    Object.assign(this.outlet, { channelCount: channels, channelInterpretation: 'discrete' });
    this.restSoon();
  }

  /** Plays until the source ends or the signal aborts. */
  async play(source: Source, signal: AbortSignal): Promise<void> {
    const { context } = this;
    const gain = new GainNode(context);
    gain.connect(this.outlet);
    signal.addEventListener('abort', () => gain.gain.setTargetAtTime(0, context.currentTime, FADE_S));
    this.playing++;
    clearTimeout(this.restTimer);
    try {
      await Promise.all([
        context.resume(),
        this.element?.setSinkId(this.sinkId).then(() => this.element?.play()),
      ]);
      await this.stream(source, gain, signal);
    } finally {
      setTimeout(() => gain.disconnect(), 2000 * AHEAD_S);
      this.playing--;
      this.restSoon();
    }
  }

  close(): void {
    clearTimeout(this.restTimer);
    this.element?.pause();
    void this.context.close();
  }

  private async stream(source: Source, gain: GainNode, signal: AbortSignal): Promise<void> {
    const { context, sampleRate } = this;
    const blockFrames = Math.round(BLOCK_S * sampleRate);
    // The wall clock may be set while we play.
    const startMs = source.startEpochMs - Date.now() + performance.now();
    let atFrame: number | undefined;
    for (
      let frame = 0;
      frame < (source.durationMs * sampleRate) / 1000 && context.state !== 'closed';
      frame += blockFrames
    ) {
      const node = new AudioBufferSourceNode(context, {
        buffer: routedBuffer(this.outlet, await source.next(blockFrames)),
      });
      if (signal.aborted) return;
      // If the start is already past, the sound comes late but whole.
      const waitS = (source.startEpochMs - Date.now()) / 1000 - context.baseLatency - context.outputLatency;
      atFrame ??= Math.round((context.currentTime + Math.max(LEAST_LEAD_S, waitS)) * sampleRate);
      const atS = atFrame / sampleRate;
      const lateMs = this.heardAtMs(atS) - (startMs + (1000 * frame) / sampleRate);
      const frames = stretchedFrames(blockFrames, (lateMs * sampleRate) / 1000 || 0);
      node.playbackRate.value = blockFrames / frames;
      atFrame += frames;
      node.connect(gain);
      node.start(atS, Math.max(0, context.currentTime - atS));
      const spareS = atS - context.currentTime - AHEAD_S;
      if (spareS > 0) await new Promise((resolve) => setTimeout(resolve, 1000 * spareS));
    }
  }

  /** On the clock of `performance.now()`. NaN until the output has played something. */
  private heardAtMs(contextS: number): number {
    const { contextTime = 0, performanceTime = NaN } = this.context.getOutputTimestamp();
    return contextTime > 0 ? performanceTime + 1000 * (contextS - contextTime) : NaN;
  }

  private restSoon(): void {
    if (this.playing === 0 && this.context.state !== 'closed')
      this.restTimer = window.setTimeout(() => {
        this.element?.pause();
        void this.context.suspend();
      }, REST_AFTER_MS);
  }
}
