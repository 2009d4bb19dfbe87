import { effectLengthMs, MAX_EFFECT_MS, sortedByStart } from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import type { Played } from '../../target-models/android';
import type { Findings } from '../findings';
import { type Content, isWithinEventLimit } from '../format-reader';

export const PLAYED_ONCE = phrase`This repeats for ever on a phone, and was read once. Use Loop to feel it repeat.`;
export const TYPICAL_PRIMITIVES = phrase`Each phone has its own primitives and predefined effects, so typical ones stand in for them.`;

/** The parts play together. A silence at their end becomes the effect's length. */
export function contentOfPlayed(parts: Played[], findings: Findings): Content | undefined {
  const events = sortedByStart(parts.flatMap((part) => part.events));
  const endMs = parts.reduce((latestMs, part) => Math.max(latestMs, part.endMs), 0);
  const eventsEndMs = effectLengthMs({ events });
  if (Math.max(endMs, eventsEndMs) > MAX_EFFECT_MS)
    return findings.fail(0, t`The effect lasts over 24 hours. Check that its times are in ms.`);
  if (!isWithinEventLimit(events.length, findings)) return undefined;
  return { effect: { events, ...(endMs > eventsEndMs && { lengthMs: endMs }) } };
}
