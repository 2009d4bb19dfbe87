import { type Effect, effectLengthMs } from '../effect/effect';
import { differingMs, type Loss, measureLoss } from '../effect/loss';
import { hasSides } from '../effect/raster';
import { phrase, t } from '../language/translate';
import {
  playedWithHd,
  playedWithoutHd,
  type Slice,
  slicesOfHe,
  slicesOfJson,
} from '../target-models/openharmony';
import { withoutHd } from '../target-models/without-hd';
import { UserError } from '../text';
import type { WriteOptions } from './format-writer';
import { firstError, isDeviceFormat, type ParsedFile } from './parsed-file';
import { readHapticFile } from './read-any-format';
import type { Target } from './targets';
import { LONGEST_EXPORT_MS, type WrittenFile, writeAs } from './writers';

export interface Export {
  bytes: Uint8Array;
  /** What the target plays of the bytes. */
  result: Effect;
  /** Only for OpenHarmony's targets. */
  resultWithoutHd?: Effect;
  loss: Loss;
}

export type StoredFile = Pick<ParsedFile, 'format' | 'hePatterns'> & { effect: Effect };

const SIDES_IGNORED = phrase`The file keeps its left and right, but OpenHarmony's own decoder plays every event on every motor.`;

function notesOnLayout(
  { events, lengthMs = 0, markers = [] }: Effect,
  kept: Effect,
  target: Target,
): string[] {
  const notes: string[] = [];
  const endsInSilence = lengthMs > effectLengthMs({ events });
  if (markers.length > 0 && target !== 'preset')
    notes.push(t`Only a preset file holds markers, so they are left out.`);
  if (endsInSilence && effectLengthMs(kept) < lengthMs) notes.push(t`The silence at the end is left out.`);
  return notes;
}

function notesOnTexts({ description, created }: Effect, stored: Effect): string[] {
  const notes: string[] = [];
  if (description && description !== stored.description)
    notes.push(
      stored.description ? t`The description is not kept as it was.` : t`The description is not kept.`,
    );
  if (created && created !== stored.created) notes.push(t`The date of creation is not kept.`);
  return notes;
}

/** Nothing is handed out that its target would refuse. */
export function readBack(bytes: Uint8Array): StoredFile {
  const parsed = readHapticFile(bytes);
  const { effect, format, deviceValid, hePatterns } = parsed;
  if (effect && (deviceValid || !isDeviceFormat(format))) return { effect, format, hePatterns };
  throw new UserError(t`The result would be refused. ${firstError(parsed)?.message}`);
}

/** For a file in one of OpenHarmony's formats. */
export function slicesOfFile({ effect, hePatterns }: Omit<StoredFile, 'format'>): Slice[] {
  return hePatterns ? slicesOfHe(effect, hePatterns) : slicesOfJson(effect);
}

function lossOf(
  effect: Effect,
  result: Effect,
  { target, eventsDropped, notes = [] }: WrittenFile,
  stored?: Effect,
): Loss {
  const extras = [...notesOnLayout(effect, result, target), ...(stored ? notesOnTexts(effect, stored) : [])];
  return {
    ...measureLoss(effect, result, LONGEST_EXPORT_MS),
    eventsDropped,
    sidesMerged: hasSides(effect.events) && !hasSides(result.events),
    ...(extras.length > 0 && { extrasLost: true }),
    notes: [...notes, ...extras],
  };
}

function exportForOhos(effect: Effect, written: WrittenFile, slices: Slice[], stored?: Effect): Export {
  const result = playedWithHd(slices);
  const resultWithoutHd = playedWithoutHd(slices);
  const loss = lossOf(effect, result, written, stored);
  loss.changedWithoutHdMs = differingMs(withoutHd(effect), resultWithoutHd);
  if (written.target === 'ohos' && hasSides(stored?.events ?? [])) loss.notes.push(SIDES_IGNORED.text);
  return { bytes: written.bytes, result, resultWithoutHd, loss };
}

/** Writes an effect, and measures the loss on what the target makes of the bytes. */
export function exportEffect(effect: Effect, target: Target, name: string): Export {
  const written = writeAs(effect, target, name, {});
  const { bytes, result, slices } = written;
  if (result) return { bytes, result, loss: lossOf(effect, result, written) };
  if (slices) return exportForOhos(effect, written, slices);
  const file = readBack(bytes);
  if (isDeviceFormat(file.format)) return exportForOhos(effect, written, slicesOfFile(file), file.effect);
  return { bytes, result: file.effect, loss: lossOf(effect, file.effect, written, file.effect) };
}

/** For a format that we read. The loss is that of the file's own events, whatever a phone then makes of them. */
export function storeEffect(
  effect: Effect,
  target: Target,
  options: WriteOptions,
): { bytes: Uint8Array; stored: Effect; loss: Loss } {
  const written = writeAs(effect, target, '', options);
  const stored = readBack(written.bytes).effect;
  return { bytes: written.bytes, stored, loss: lossOf(effect, stored, written, stored) };
}
