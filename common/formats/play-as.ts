import { type Effect, effectLengthMs } from '../effect/effect';
import { type HePattern, playedWithHd, playedWithoutHd, type Slice } from '../target-models/openharmony';
import { exportEffect, readBack, slicesOfFile } from './export-effect';
import type { PlayAs } from './play-as-names';
import type { Target } from './targets';
import { writeAs } from './writers';

/** The OpenHarmony file that an effect came from. `hePatterns` are for events that are still as it has them. */
export interface OhosFile {
  format: 'ohos' | 'he';
  hePatterns?: HePattern[];
}

/** An OpenHarmony file plays as it is saved, with its problems. Any other effect plays as it is exported. */
function slicesOf(effect: Effect, file?: OhosFile): Slice[] {
  if (file?.hePatterns) return slicesOfFile({ effect, hePatterns: file.hePatterns });
  const { bytes } = writeAs(effect, file?.format ?? 'ohos', '', { keepsEvents: file !== undefined });
  return slicesOfFile(readBack(bytes));
}

function eventsAs(effect: Effect, target: Exclude<PlayAs, 'designed'> | Target, file?: OhosFile): Effect {
  if (target === 'ohos') return playedWithHd(slicesOf(effect, file));
  if (target === 'ohos-without-hd') return playedWithoutHd(slicesOf(effect, file));
  return exportEffect(effect, target === 'iphone' ? 'ahap' : target, '').result;
}

/** What a phone, or the target of an export, plays of the effect. It is no shorter, so that a loop keeps its time. */
export function playedAs(effect: Effect, target: PlayAs | Target, file?: OhosFile): Effect {
  if (target === 'designed') return effect;
  return { events: eventsAs(effect, target, file).events, lengthMs: effectLengthMs(effect) };
}
