import { ACTUATOR_RANGE_HZ, type Effect } from '../../effect/effect';
import { Signal } from '../../effect/signal';
import { t } from '../../language/translate';
import { Passes } from '../../playback/program';
import { type PitchRange, RENDER_TAIL_MS, SPEAKER_RANGE_HZ, ToneRenderer } from '../../sound/render';
import type { Written } from '../format-writer';

const SAMPLE_RATE = 48_000;
const BLOCK_FRAMES = 4800;
const HEADER_BYTES = 44;
const FRAME_BYTES = 4;

function writeHeader(view: DataView): void {
  const texts = { 0: 'RIFF', 8: 'WAVEfmt ', 36: 'data' };
  for (const [offset, text] of Object.entries(texts))
    [...text].forEach((letter, index) => view.setUint8(Number(offset) + index, letter.charCodeAt(0)));
  const longs = {
    4: view.byteLength - 8,
    16: 16,
    24: SAMPLE_RATE,
    28: SAMPLE_RATE * FRAME_BYTES,
    40: view.byteLength - HEADER_BYTES,
  };
  for (const [offset, value] of Object.entries(longs)) view.setUint32(Number(offset), value, true);
  // PCM, two channels, the bytes of a frame, and the bits of a sample.
  for (const [offset, value] of Object.entries({ 20: 1, 22: 2, 32: FRAME_BYTES, 34: 16 }))
    view.setUint16(Number(offset), value, true);
}

function writeWav(effect: Effect, range: PitchRange): Written {
  const signal = new Signal(effect);
  const renderer = new ToneRenderer(
    { signal, passes: new Passes(signal.lengthMs, {}), startMs: 0, gain: 1, motors: [0, 1] },
    SAMPLE_RATE,
    range,
  );
  const frames = Math.ceil(((signal.lengthMs + RENDER_TAIL_MS) * SAMPLE_RATE) / 1000);
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + frames * FRAME_BYTES));
  writeHeader(view);
  for (let first = 0; first < frames; first += BLOCK_FRAMES) {
    renderer
      .next(Math.min(BLOCK_FRAMES, frames - first))
      .forEach((samples, channel) =>
        samples.forEach((sample, index) =>
          view.setInt16(
            HEADER_BYTES + (first + index) * FRAME_BYTES + 2 * channel,
            Math.round(sample * 32_767),
            true,
          ),
        ),
      );
  }
  const notes = [
    t`Frequency 0 to 100 is ${range[0]} to ${range[1]} Hz. Steps are smoothed over 2 ms, and transients die away within their pulse.`,
  ];
  return { content: new Uint8Array(view.buffer), result: effect, notes };
}

export const writeActuatorWav = (effect: Effect): Written => writeWav(effect, ACTUATOR_RANGE_HZ);
export const writeSpeakerWav = (effect: Effect): Written => writeWav(effect, SPEAKER_RANGE_HZ);
