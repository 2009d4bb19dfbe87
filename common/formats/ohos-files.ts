import { withLayoutOf } from '../edit/markers';
import type { Effect } from '../effect/effect';
import type { Loss } from '../effect/loss';
import { storeEffect } from './export-effect';
import type { MeantTone, ParsedFile } from './parsed-file';
import { readHapticFile } from './read-any-format';
import { writeAs } from './writers';

/** The effect as it is exported, so that a phone accepts it and plays it as the chart shows it. */
export function fitForOhos(
  effect: Effect,
  format: 'ohos' | 'he',
  meantTones: MeantTone[] = [],
): { effect: Effect; loss: Loss } {
  const { markers, lengthMs, ...source } = effect;
  const events = [...source.events];
  for (const { eventIndex, ...tone } of meantTones) events[eventIndex] = { ...events[eventIndex], ...tone };
  const { stored, loss } = storeEffect({ ...source, events }, format, {});
  return { effect: withLayoutOf(effect, stored), loss };
}

/** What `check` would say of the effect once it is saved as HE. */
export function checkAsHe(effect: Effect): Pick<ParsedFile, 'deviceValid' | 'problems'> {
  const { bytes } = writeAs(effect, 'he', '', { keepsEvents: true });
  const { deviceValid, problems } = readHapticFile(bytes, { withSource: true, withPlayWarnings: true });
  return { deviceValid, problems };
}
