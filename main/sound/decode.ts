import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { Stereo } from '../../common/sound/render';
import { MAX_SOUND_MINUTES, type SoundKind } from '../../common/sound/sound';
import { messageOf, UserError } from '../../common/text';
import { type Container, readWavLayout, type SoundFile } from './container';
import { isCutOff } from './cut-off';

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

const DECODERS: Record<SoundKind, () => Promise<{ decoder(): Decoder | Promise<Decoder> }>> = {
  wav: () => import('@audio/decode-wav'),
  mp3: () => import('@audio/decode-mp3'),
  vorbis: () => import('@audio/decode-vorbis'),
  opus: () => import('@audio/decode-opus'),
  flac: () => import('@audio/decode-flac'),
};

/** Brings any count of channels to two, and a high rate down by a whole factor. */
class Folder {
  private readonly sums = new Float64Array(2);
  private count = 0;

  constructor(private readonly factor: number) {}

  fold(channels: readonly Float32Array[]): Stereo {
    const { length } = channels[0];
    // Most files need no copy.
    if (this.factor === 1 && channels.length <= 2)
      return [channels[0], channels.at(1) ?? channels[0]] as Stereo;
    const [left, right] = [0, 1].map((side) => {
      const own = channels[side] ?? channels[0];
      // Past the first two, a channel's place depends on the format, so it goes to both sides.
      const shared = channels.slice(2);
      const scale = 1 / (this.factor * (1 + shared.length));
      const samples = new Float32Array(Math.floor((this.count + length) / this.factor));
      let sum = this.sums[side];
      for (let index = 0, count = this.count, next = 0; index < length; index++) {
        sum += own[index];
        for (let other = 0; other < shared.length; other++) sum += shared[other][index];
        count++;
        if (count < this.factor) continue;
        samples[next++] = sum * scale;
        sum = 0;
        count = 0;
      }
      this.sums[side] = sum;
      return samples;
    });
    this.count = (this.count + length) % this.factor;
    return [left, right];
  }
}

async function* decodeChunks(
  fd: number,
  { kind, offset: start }: Container,
): AsyncGenerator<Decoded & { share: number }> {
  const { size } = fstatSync(fd);
  const wav = kind === 'wav' ? readWavLayout(fd, start) : undefined;
  const decoder = await (await DECODERS[kind]()).decoder();
  try {
    if (wav) await decoder.decode(wav.header);
    for (let offset = wav?.dataOffset ?? start; offset < size; offset += CHUNK_BYTES) {
      // Not a Buffer, whose `slice` does not make the copy that the decoders expect of it.
      const chunk = new Uint8Array(CHUNK_BYTES);
      yield {
        ...(await decoder.decode(chunk.subarray(0, readSync(fd, chunk, 0, CHUNK_BYTES, offset)))),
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
  const fd = openSync(sound.path, 'r');
  let folder: Folder | undefined;
  let frames = 0;
  let seconds = 0;
  try {
    for await (const { channelData, sampleRate, share } of decodeChunks(fd, sound)) {
      if (!channelData.at(0)?.length) continue;
      if (sampleRate < RATES.lowest)
        throw new UserError(
          `Its rate of ${sampleRate} Hz is below ${RATES.lowest} Hz. Export it at a higher one.`,
        );
      frames += channelData[0].length;
      seconds = frames / sampleRate;
      if (seconds > MAX_SOUND_MINUTES * 60)
        throw new UserError(`It is longer than ${MAX_SOUND_MINUTES} minutes. Cut it into parts.`);
      const factor = Math.ceil(sampleRate / RATES.highest);
      folder ??= new Folder(factor);
      yield {
        samples: folder.fold(channelData),
        sampleRate: sampleRate / factor,
        share,
      };
    }
    if (isCutOff(fd, sound, frames)) throw new Error('its end is missing');
    if (seconds === 0) throw new Error('it holds no samples');
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (seconds === 0)
      throw new UserError(
        `The sound cannot be decoded (${messageOf(error)}). Export it again, as a PCM WAV file.`,
        { cause: error },
      );
    warn(
      `The sound breaks off after ${seconds.toFixed(2)} s (${messageOf(error)}). Only that part was used.`,
    );
  } finally {
    closeSync(fd);
  }
}
