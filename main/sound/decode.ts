import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { t } from '../../common/language/translate';
import { ChannelFolder } from '../../common/sound/channel-folder';
import type { Stereo } from '../../common/sound/render';
import { isMediaKind, MAX_SOUND_MINUTES, type PlainSoundKind, TOO_LONG } from '../../common/sound/sound';
import { messageOf, UserError } from '../../common/text';
import { aiffDataEnd, bytesAt, hapticChannelCount, readWavLayout, type SoundFile } from './container';
import { isCutOff } from './cut-off';
import { decodeWithFfmpeg } from './ffmpeg';
import { hasMp3Summary, MP3_DELAY_FRAMES } from './mp3-frames';
import { requireOpenableMp4 } from './mp4-index';

interface Decoded {
  channelData: readonly Float32Array[];
  sampleRate: number;
}

interface Decoder {
  decode(bytes: Uint8Array): Decoded | Promise<Decoded>;
  flush?(): Decoded | Promise<Decoded>;
  free(): void;
}

export interface Block {
  samples: Stereo;
  sampleRate: number;
  /** How much of the file has been read, 0..1. */
  share: number;
}

/** Small, since a compressed chunk can hold minutes of sound. */
const CHUNK_BYTES = 2 ** 17;
const RATES = { lowest: 1000, highest: 48_000 };

const DECODERS: Record<PlainSoundKind, () => Promise<{ decoder(): Decoder | Promise<Decoder> }>> = {
  wav: () => import('@audio/decode-wav'),
  mp3: () => import('@audio/decode-mp3'),
  vorbis: () => import('@audio/decode-vorbis'),
  opus: () => import('@audio/decode-opus'),
  flac: () => import('@audio/decode-flac'),
  aiff: () => import('@audio/decode-aiff'),
  caf: () => import('@audio/decode-caf'),
};

/** The Ogg decoders take three channels for left, centre and right, and move the centre to the end. */
const inFileOrder = (channels: readonly Float32Array[]): readonly Float32Array[] =>
  channels.length === 3 ? [channels[0], channels[2], channels[1]] : channels;

async function* decodeChunks(
  fd: number,
  kind: PlainSoundKind,
  start: number,
): AsyncGenerator<Decoded & { share: number }> {
  const size = Math.min(fstatSync(fd).size, kind === 'aiff' ? aiffDataEnd(fd, start) : Infinity);
  const wav = kind === 'wav' ? readWavLayout(fd, start) : undefined;
  const decoder = await (await DECODERS[kind]()).decoder();
  try {
    if (wav) await decoder.decode(wav.header);
    for (let offset = wav?.dataOffset ?? start; offset < size; offset += CHUNK_BYTES) {
      // Not a Buffer, whose `slice` does not make the copy that the decoders expect of it.
      const chunk = new Uint8Array(CHUNK_BYTES);
      yield {
        ...(await decoder.decode(
          chunk.subarray(0, readSync(fd, chunk, 0, Math.min(CHUNK_BYTES, size - offset), offset)),
        )),
        share: Math.min(1, (offset + CHUNK_BYTES) / size),
      };
    }
    if (decoder.flush) yield { ...(await decoder.flush()), share: 1 };
  } finally {
    decoder.free();
  }
}

/** Streams a sound file as stereo. A file that breaks off gives what came before, and a warning. */
export async function* decodeSound(sound: SoundFile, warn: (message: string) => void): AsyncGenerator<Block> {
  requireOpenableMp4(sound);
  const { kind, path, offset } = sound;
  const fd = openSync(path, 'r');
  let folder: ChannelFolder | undefined;
  let frames = 0;
  let seconds = 0;
  try {
    const hapticCount = hapticChannelCount(fd, sound);
    let framesToSkip = kind === 'mp3' && !hasMp3Summary(bytesAt(fd, offset, 64)) ? MP3_DELAY_FRAMES : 0;
    const chunks = isMediaKind(kind) ? decodeWithFfmpeg(path, kind) : decodeChunks(fd, kind, offset);
    for await (const { channelData: decoded, sampleRate, share } of chunks) {
      const channelData = (hapticCount > 0 ? inFileOrder(decoded).slice(-hapticCount) : decoded).map(
        (samples) => samples.subarray(framesToSkip),
      );
      framesToSkip = Math.max(0, framesToSkip - (decoded.at(0)?.length ?? 0));
      if (!channelData.at(0)?.length) continue;
      if (sampleRate < RATES.lowest)
        throw new UserError(
          t`Its rate of ${sampleRate} Hz is below ${RATES.lowest} Hz. Export it at a higher one.`,
        );
      frames += channelData[0].length;
      seconds = frames / sampleRate;
      if (seconds > MAX_SOUND_MINUTES * 60) throw new UserError(TOO_LONG.text);
      const factor = Math.ceil(sampleRate / RATES.highest);
      folder ??= new ChannelFolder(factor);
      yield {
        samples: folder.fold(channelData),
        sampleRate: sampleRate / factor,
        share,
      };
    }
    if (isCutOff(fd, sound, frames)) throw new Error(t`its end is missing`);
    if (seconds === 0) throw new Error(t`it holds no samples`);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (seconds === 0)
      throw new UserError(
        t`The sound cannot be decoded (${messageOf(error)}). Export it again, as a PCM WAV file.`,
        { cause: error },
      );
    warn(
      t`The sound breaks off after ${seconds.toFixed(2)} s (${messageOf(error)}). Only that part was used.`,
    );
  } finally {
    closeSync(fd);
  }
}
