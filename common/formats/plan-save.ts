import { withLayoutOf } from '../edit/markers';
import type { Effect, HapticEvent } from '../effect/effect';
import { describeLoss, isWithinRounding } from '../effect/loss';
import { t } from '../language/translate';
import type { PresetLabels } from '../library/preset';
import { contentOf } from '../library/summary';
import { plural, UserError } from '../text';
import { storeEffect } from './export-effect';
import { asStored } from './ohos/inspect';
import { keysLost } from './other-keys';
import { firstError, type ParsedFile } from './parsed-file';
import { presetText } from './preset/write-preset';
import { readHapticFile } from './read-any-format';
import { type Target, TARGETS } from './targets';

export interface SaveRequest {
  effect: Effect;
  /** The OpenHarmony JSON that the effect was read from. */
  text?: string;
  format: Target;
  name: string;
  labels?: Partial<PresetLabels>;
}

/** What a save would write, and what that would do to the effect. */
export interface SavePlan {
  bytes: Uint8Array;
  parsed: ParsedFile;
  /** What the file holds, with the markers and the length. Absent if its events are the effect's own. */
  written?: Effect;
  /** The written events are the effect's own in their order, only rounded or with points added. */
  isInPlace?: boolean;
  /** How the format changes the events, as a sentence. */
  change?: string;
  /** What cannot be kept, if that is more than rounding. */
  loss?: string;
}

const areSame = (first: HapticEvent[], second: HapticEvent[]): boolean =>
  contentOf({ events: first }) === contentOf({ events: second });

function parsedPlan(bytes: Uint8Array): SavePlan & { parsed: { effect: Effect } } {
  const parsed = readHapticFile(bytes, { withSource: true, withPlayWarnings: true });
  const { effect } = parsed;
  if (!effect) throw new UserError(t`It could not be opened again. ${firstError(parsed)?.message}`);
  return { bytes, parsed: { ...parsed, effect } };
}

function changeOf(
  effect: Effect,
  stored: Effect,
  label: string,
): Pick<SavePlan, 'written' | 'isInPlace' | 'change'> {
  if (areSame(effect.events, stored.events)) return {};
  const rounded = effect.events.map(asStored);
  if (areSame(rounded, stored.events)) {
    const change = t`${label} needs whole numbers, and four points to a curve, so the events now have those.`;
    return { written: { ...effect, events: rounded }, isInPlace: true, change };
  }
  const [before, after] = [effect, stored].map(({ events }) => plural(events.length, 'event'));
  const change =
    before === after
      ? t`${label} holds the events in another shape.`
      : t`${label} holds the ${before} as ${after}.`;
  return { written: withLayoutOf(effect, stored), change };
}

export function planSave({ effect, text, format, name, labels }: SaveRequest): SavePlan {
  const encoder = new TextEncoder();
  if (format === 'preset') return parsedPlan(encoder.encode(presetText(effect, labels ?? { name })));
  // The author's own layout is kept, as long as a phone takes it.
  const own = format === 'ohos' && text !== undefined ? parsedPlan(encoder.encode(text)) : undefined;
  if (own?.parsed.format === 'ohos' && own.parsed.deviceValid) return own;

  const { bytes, loss } = storeEffect(effect, format, { keepsEvents: true });
  const plan = parsedPlan(bytes);
  const stored = plan.parsed.effect;
  const lostKeys = keysLost(effect, stored);
  const losses = [
    ...(isWithinRounding(loss) ? [] : [describeLoss(loss)]),
    ...(lostKeys.length > 0 ? [t`These keys are left out: ${lostKeys.slice(0, 12).join(', ')}.`] : []),
  ];
  const change = changeOf(effect, stored, TARGETS[format].label.text);
  // Keys that are lost leave the tab too, in a step that Undo takes back.
  const withoutKeys = lostKeys.length > 0 && { written: withLayoutOf(effect, stored), isInPlace: false };
  return { ...plan, ...change, ...withoutKeys, loss: losses.join(' ') || undefined };
}
