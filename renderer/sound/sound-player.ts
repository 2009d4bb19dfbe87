import type { PlayBarClock } from '../../common/playback/play-bar';
import { Passes } from '../../common/playback/program';
import type { MediaLink } from '../../common/sound/media-link';
import type { Stereo } from '../../common/sound/render';
import type { Source } from '../devices/audio-output';

/** A tab's sound, through the same seeks, repeats and loops as its effect. Main holds the samples. */
export function soundSource(
  { path, offsetMs: mediaOffsetMs }: MediaLink,
  { startEpochMs, lengthMs, options }: PlayBarClock,
  sampleRate: number,
  offsetMs: number,
): Source {
  const passes = new Passes(lengthMs, options);
  const frameOf = (timeMs: number): number => Math.round((timeMs * sampleRate) / 1000);
  let nextFrame = 0;

  async function next(frames: number): Promise<Stereo> {
    const first = nextFrame;
    const end = first + frames;
    nextFrame = end;
    const samples: Stereo = [new Float32Array(frames), new Float32Array(frames)];
    for (const { startMs, fromMs, toMs } of passes.between(
      (1000 * first) / sampleRate,
      (1000 * end) / sampleRate,
    )) {
      const from = Math.max(first, frameOf(startMs));
      const count = Math.min(end, frameOf(startMs + toMs - fromMs)) - from;
      if (count <= 0) continue;
      const stored = await window.lab.request('sound:frames', {
        path,
        fromFrame: frameOf(fromMs + mediaOffsetMs) + from - frameOf(startMs),
        count,
      });
      stored.forEach((value, index) => (samples[index % 2][from - first + (index >> 1)] = value / 32_768));
    }
    return samples;
  }

  return { startEpochMs: startEpochMs + offsetMs, durationMs: passes.durationMs, next };
}
