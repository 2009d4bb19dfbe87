import type { Effect } from '../effect/effect';
import { writeAhap } from './ahap/write-ahap';
import { writeAndroidXml } from './android/write-android-xml';
import { writeAndroidEnvelope, writeAndroidWaveform } from './code/write-android';
import { writeArkTs } from './code/write-arkts';
import { writeWeb } from './code/write-web';
import { writeCsv } from './csv';
import type { FormatWriter, WriteOptions, Written } from './format-writer';
import { writeHaptic } from './meta/write-haptic';
import { writeHe } from './ohos/write-he';
import { writeOhos } from './ohos/write-ohos';
import { writePreset } from './preset/write-preset';
import type { Target } from './targets';
import { writeActuatorWav, writeSpeakerWav } from './wav/write-wav';

/** Writers work on a sample for each ms, which bounds what they can hold in memory. */
export const LONGEST_EXPORT_MS = 2 * 3_600_000;

const WRITERS: Record<Target, FormatWriter> = {
  ohos: writeOhos,
  he: writeHe,
  ahap: writeAhap,
  haptic: writeHaptic,
  arkts: writeArkTs,
  android: writeAndroidWaveform,
  'android-envelope': writeAndroidEnvelope,
  'android-xml': writeAndroidXml,
  web: writeWeb,
  wav: writeActuatorWav,
  'wav-speakers': writeSpeakerWav,
  preset: writePreset,
  csv: writeCsv,
};

function cutToLimit(effect: Effect): Effect {
  const events = effect.events
    .filter(({ startMs }) => startMs < LONGEST_EXPORT_MS)
    .map((event) =>
      event.type === 'continuous' && event.startMs + event.durationMs > LONGEST_EXPORT_MS
        ? { ...event, durationMs: LONGEST_EXPORT_MS - event.startMs }
        : event,
    );
  return { ...effect, events, lengthMs: effect.lengthMs && Math.min(effect.lengthMs, LONGEST_EXPORT_MS) };
}

export interface WrittenFile extends Omit<Written, 'content'> {
  target: Target;
  bytes: Uint8Array;
  eventsDropped: number;
}

export function writeAs(effect: Effect, target: Target, name: string, options: WriteOptions): WrittenFile {
  const source = target === 'preset' ? effect : cutToLimit(effect);
  const { content, eventsDropped = 0, ...written } = WRITERS[target](source, name, options);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const cutCount = effect.events.length - source.events.length;
  return { ...written, target, bytes, eventsDropped: eventsDropped + cutCount };
}
