import type { Effect, HapticEvent, HasOtherKeys } from '../../effect/effect';
import type { PresetLabels } from '../../library/preset';
import type { Written } from '../format-writer';
import { withKeys } from '../other-keys';

export const PRESET_FORMAT = 'haptic-lab-preset';
export const PRESET_VERSION = 1;

/** A preset's own other keys go back where they stood. Those from another format stay together. */
function itemJson({ otherKeys, ...item }: HasOtherKeys): object {
  if (!otherKeys) return item;
  const { preset, ...sourceKeys } = otherKeys;
  return withKeys(Object.keys(sourceKeys).length > 0 ? { ...item, sourceKeys } : item, preset);
}

function eventLine(event: HapticEvent): string {
  const stored = event.type === 'continuous' ? { ...event, curve: event.curve?.map(itemJson) } : event;
  return `\n    ${JSON.stringify(itemJson(stored))}`;
}

/** One event to a line, so that a change makes a small diff. */
export function presetText(
  { events, description, created, lengthMs, markers, otherKeys: sourceKeys }: Effect,
  { otherKeys, ...labels }: Partial<PresetLabels>,
): string {
  const head = JSON.stringify(
    {
      format: PRESET_FORMAT,
      version: PRESET_VERSION,
      ...labels,
      ...otherKeys,
      ...(labels.media && { media: labels.media }),
      description,
      created,
      ...(lengthMs !== undefined && { lengthMs }),
      ...(markers?.length && { markers }),
      ...(sourceKeys && { sourceKeys }),
    },
    null,
    2,
  );
  return `${head.slice(0, -2)},\n  "events": [${events.map(eventLine).join(',')}\n  ]\n}\n`;
}

export function writePreset(effect: Effect, name: string): Written {
  return { content: presetText(effect, { name }) };
}
