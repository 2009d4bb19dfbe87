import { type Effect, effectLengthMs } from '../effect/effect';
import { type Loss, measureLoss } from '../effect/loss';
import { hasSides } from '../effect/raster';
import { UserError } from '../text';
import { writeAhap } from './ahap/write-ahap';
import { writeAndroidEnvelope, writeAndroidWaveform } from './code/write-android';
import { writeArkTs } from './code/write-arkts';
import { writeWeb } from './code/write-web';
import { writeCsv } from './csv';
import type { FormatWriter } from './format-writer';
import { writeHaptic } from './meta/write-haptic';
import { writeHe } from './ohos/write-he';
import { writeOhos } from './ohos/write-ohos';
import { firstError } from './parsed-file';
import { writePreset } from './preset/write-preset';
import { readHapticFile } from './read-any-format';
import { type Target, TARGETS } from './targets';
import { writeActuatorWav, writeSpeakerWav } from './wav/write-wav';

/** Writers work on a sample for each ms, which bounds what they can hold in memory. */
const LONGEST_EXPORT_MS = 2 * 3_600_000;

const WRITERS: Record<Target, FormatWriter> = {
  ohos: writeOhos,
  he: writeHe,
  ahap: writeAhap,
  haptic: writeHaptic,
  arkts: writeArkTs,
  android: writeAndroidWaveform,
  'android-envelope': writeAndroidEnvelope,
  web: writeWeb,
  wav: writeActuatorWav,
  'wav-speakers': writeSpeakerWav,
  preset: writePreset,
  csv: writeCsv,
};

export interface Export {
  bytes: Uint8Array;
  /** What the bytes play. */
  result: Effect;
  loss: Loss;
}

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

function notesOnLayout(
  { events, lengthMs = 0, markers = [] }: Effect,
  result: Effect,
  target: Target,
): string[] {
  const notes: string[] = [];
  const endsInSilence = lengthMs > effectLengthMs({ events });
  if (markers.length > 0 && target !== 'preset')
    notes.push('Only a preset file holds markers, so they are left out.');
  if (endsInSilence && effectLengthMs(result) < lengthMs) notes.push('The silence at the end is left out.');
  return notes;
}

function readBack(bytes: Uint8Array): Effect {
  const parsed = readHapticFile(bytes);
  if (parsed.effect) return parsed.effect;
  throw new UserError(`The export could not be opened again. ${firstError(parsed)?.message}`);
}

/** Writes an effect, and measures the loss on what was really written. */
export function exportEffect(effect: Effect, target: Target, name: string): Export {
  const source = target === 'preset' ? effect : cutToLimit(effect);
  const { content, eventsDropped = 0, notes = [], ...written } = WRITERS[target](source, name);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const result = written.result ?? readBack(bytes);
  const layoutNotes = notesOnLayout(effect, result, target);
  const loss = {
    ...measureLoss(effect, result, LONGEST_EXPORT_MS),
    eventsDropped: eventsDropped + effect.events.length - source.events.length,
    sidesMerged: !TARGETS[target].keepsSides && hasSides(effect.events),
    ...(layoutNotes.length > 0 && { isLayoutLost: true }),
    notes: [...notes, ...layoutNotes],
  };
  return { bytes, result, loss };
}
