import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, resolve } from 'node:path';
import { t } from '../../common/language/translate';
import { MEDIA_NAMES, type MediaKind } from '../../common/sound/sound';
import { UserError } from '../../common/text';

const SAMPLE_RATE = 48_000;
const FRAME_BYTES = 8;
/** Naming the format keeps ffmpeg from taking the file for a playlist, which could point anywhere. */
const DEMUXERS: Record<MediaKind, string> = { aac: 'aac', mp4: 'mov', webm: 'matroska', 'packed-caf': 'caf' };
const MAX_LOG_CHARACTERS = 100_000;

function argumentsFor(path: string, kind: MediaKind): string[] {
  const input = ['-protocol_whitelist', 'file', '-f', DEMUXERS[kind], '-i', `file:${resolve(path)}`];
  // A sound that starts late or has gaps is filled with silence, so that it stays in step with the picture.
  const output = [
    '-map',
    '0:a:0',
    '-af',
    `aresample=${SAMPLE_RATE}:async=1:first_pts=0`,
    '-ac',
    '2',
    '-f',
    'f32le',
    'pipe:1',
  ];
  return ['-nostdin', '-nostats', '-hide_banner', '-loglevel', 'level+info', ...input, ...output];
}

function durationIn(log: string): number {
  const [, hours, minutes, seconds] = (/Duration: (\d+):(\d+):([\d.]+)/.exec(log) ?? []).map(Number);
  return (hours * 60 + minutes) * 60 + seconds || Infinity;
}

function channelsOf(bytes: Buffer): Float32Array[] {
  const interleaved = new Float32Array(new Uint8Array(bytes).buffer);
  return [0, 1].map((side) => {
    const samples = new Float32Array(interleaved.length / 2);
    for (let frame = 0; frame < samples.length; frame++) samples[frame] = interleaved[2 * frame + side];
    return samples;
  });
}

/** Decodes with the ffmpeg that is on the path. We ship none, since the usual builds are GPL. */
export async function* decodeWithFfmpeg(
  path: string,
  kind: MediaKind,
): AsyncGenerator<{ channelData: Float32Array[]; sampleRate: number; share: number }> {
  // Windows looks in the working folder first, and that may be one of downloads.
  const child = spawn('ffmpeg', argumentsFor(path, kind), {
    cwd: dirname(process.execPath),
    windowsHide: true,
  });
  await once(child, 'spawn').catch((cause: unknown) => {
    const orWindow = kind === 'packed-caf' ? t`export it as WAV` : t`open it in the window`;
    throw new UserError(
      t`It is ${MEDIA_NAMES[kind]}, which needs ffmpeg here. Install ffmpeg, or ${orWindow}.`,
      { cause },
    );
  });
  const closed = once(child, 'close');
  let log = '';
  child.stderr
    .setEncoding('utf8')
    .on('data', (text: string) => (log = (log + text).slice(0, MAX_LOG_CHARACTERS)));
  let rest: Buffer = Buffer.alloc(0);
  let frames = 0;
  try {
    for await (const chunk of child.stdout) {
      const bytes = Buffer.concat([rest, chunk as Buffer]);
      const wholeBytes = bytes.length - (bytes.length % FRAME_BYTES);
      rest = bytes.subarray(wholeBytes);
      frames += wholeBytes / FRAME_BYTES;
      const share = Math.min(1, frames / SAMPLE_RATE / durationIn(log));
      yield { channelData: channelsOf(bytes.subarray(0, wholeBytes)), sampleRate: SAMPLE_RATE, share };
    }
    await closed;
  } finally {
    child.kill();
  }
  if (log.includes('matches no streams'))
    throw new UserError(t`It has no sound. Open it in the window, to design against its picture.`);
  const failure = /\[(?:error|fatal)\] (.*)/.exec(log)?.[1].trim();
  if (failure !== undefined || child.exitCode !== 0) throw new Error(failure ?? t`ffmpeg failed`);
}
