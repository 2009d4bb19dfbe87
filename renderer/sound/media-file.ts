// Mediabunny reads a container piece by piece, and Chromium decodes it, so no file is ever in memory whole.

import {
  ADTS,
  type AudioSample,
  AudioSampleSink,
  CustomSource,
  Input,
  type InputAudioTrack,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
} from 'mediabunny';
import { t } from '../../common/language/translate';
import { ChannelFolder } from '../../common/sound/channel-folder';
import { framesOf } from '../../common/sound/frames';
import type { SoundSummary } from '../../common/sound/sound';
import { messageOf } from '../../common/text';

const HIGHEST_RATE = 48_000;
const BLOCK_FRAMES = 2 ** 16;
/** Containers round their times, so a smaller step between two packets is no gap. */
const LEAST_GAP_S = 0.02;
const NO_SAMPLES = new Uint8Array();

export function openInput(path: string, size: number): Input {
  const read = (offset: number, end: number): Promise<Uint8Array> =>
    window.lab.request('media:read', { path, offset, length: end - offset });
  return new Input({
    formats: [MP4, QTFF, WEBM, MATROSKA, ADTS],
    source: new CustomSource({ getSize: () => size, read, prefetchProfile: 'fileSystem' }),
  });
}

function channelsOf(sample: AudioSample): Float32Array[] {
  return Array.from({ length: sample.numberOfChannels }, (_, planeIndex) => {
    const samples = new Float32Array(sample.numberOfFrames);
    sample.copyTo(samples, { planeIndex, format: 'f32-planar' });
    return samples;
  });
}

/** The track from time 0. What lies before that is the encoder's run-up, and gaps are filled with silence. */
async function* blocksOf(
  track: InputAudioTrack,
): AsyncGenerator<{ channels: Float32Array[]; fileRate: number; endS: number }> {
  let doneFrames = 0;
  for await (const sample of new AudioSampleSink(track).samples()) {
    const { sampleRate: fileRate, timestamp, duration } = sample;
    const decoded = channelsOf(sample);
    sample.close();
    const stepFrames = Math.round(timestamp * fileRate) - doneFrames;
    const gapFrames = doneFrames === 0 || Math.abs(stepFrames) > LEAST_GAP_S * fileRate ? stepFrames : 0;
    for (let left = gapFrames; left > 0; left -= BLOCK_FRAMES)
      yield { channels: [new Float32Array(Math.min(left, BLOCK_FRAMES))], fileRate, endS: timestamp };
    const channels = decoded.map((samples) => samples.subarray(Math.max(0, -gapFrames)));
    doneFrames += Math.max(0, gapFrames) + channels[0].length;
    yield { channels, fileRate, endS: timestamp + duration };
  }
}

async function sendSound(path: string, track: InputAudioTrack, durationS: number): Promise<SoundSummary> {
  const { request } = window.lab;
  const block = new Int16Array(4 * BLOCK_FRAMES);
  const warnings: string[] = [];
  let filled = 0;
  let folder: ChannelFolder | undefined;
  let sampleRate = 0;
  let doneS = 0;
  async function flush(): Promise<void> {
    await request('sound:push', {
      path,
      sampleRate,
      frames: block.slice(0, filled),
      share: doneS / durationS,
    });
    filled = 0;
  }
  const blocks = blocksOf(track);
  function next(): ReturnType<typeof blocks.next> {
    return blocks.next().catch((error: unknown) => {
      if (!folder)
        throw new Error(t`Its sound cannot be decoded (${messageOf(error)}). Export it again.`, {
          cause: error,
        });
      warnings.push(
        t`The sound breaks off after ${doneS.toFixed(2)} s (${messageOf(error)}). Only that part was used.`,
      );
      return { done: true, value: undefined };
    });
  }
  try {
    for (let step = await next(); !step.done; step = await next()) {
      const { channels, fileRate, endS } = step.value;
      const factor = Math.ceil(fileRate / HIGHEST_RATE);
      sampleRate = fileRate / factor;
      if (!folder) await request('sound:begin', { path, sampleRate });
      folder ??= new ChannelFolder(factor);
      const frames = framesOf(folder.fold(channels));
      block.set(frames, filled);
      filled += frames.length;
      doneS = endS;
      if (filled >= 2 * BLOCK_FRAMES) await flush();
    }
  } finally {
    await blocks.return(undefined);
  }
  if (!folder) throw new Error(t`Its sound holds no samples. Export it again.`);
  await flush();
  const summary = await request('sound:finish', path);
  return { ...summary, warnings: [...warnings, ...summary.warnings] };
}

async function soundOf(
  path: string,
  track: InputAudioTrack | null,
  durationS: number,
): Promise<SoundSummary> {
  if (!track)
    return {
      durationMs: 0,
      sampleRate: 0,
      hasTwoChannels: false,
      peaks: { left: NO_SAMPLES, right: NO_SAMPLES },
      warnings: [],
    };
  const canDecode = await track.canDecode();
  // Main tries ffmpeg for a codec that Chromium lacks.
  return canDecode ? sendSound(path, track, durationS) : window.lab.request('sound:load', path);
}

/** Hands the file's sound to main, and tells what else it holds. */
export async function loadMedia(path: string, size: number): Promise<SoundSummary> {
  const input = openInput(path, size);
  try {
    const [audio, video, durationS] = await Promise.all([
      input.getPrimaryAudioTrack(),
      input.getPrimaryVideoTrack(),
      input.computeDuration(),
    ]).catch((error: unknown) => {
      throw new Error(t`It is damaged (${messageOf(error)}). Export it again.`, { cause: error });
    });
    const hasVideo = await video?.canDecode();
    const cannotShow = t`Its picture is in a codec that cannot be shown here. Export it as H.264.`;
    if (!audio && !hasVideo)
      throw new Error(video ? cannotShow : t`It holds no sound and no picture. Export it again.`);
    const summary = await soundOf(path, audio, durationS);
    const warnings = [...summary.warnings, ...(hasVideo === false ? [cannotShow] : [])];
    return {
      ...summary,
      hasVideo,
      warnings,
      durationMs: Math.max(summary.durationMs, hasVideo ? 1000 * durationS : 0),
    };
  } finally {
    input.dispose();
  }
}
