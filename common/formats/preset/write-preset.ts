import type { Effect } from '../../effect/effect';
import type { PresetLabels } from '../../library/preset';
import type { Written } from '../format-writer';

export const PRESET_FORMAT = 'haptic-lab-preset';
export const PRESET_VERSION = 1;

/** One event to a line, so that a change makes a small diff. */
export function presetText(
  { events, description, created, lengthMs, markers }: Effect,
  { otherKeys, ...labels }: Partial<PresetLabels>,
): string {
  const head = JSON.stringify(
    {
      format: PRESET_FORMAT,
      version: PRESET_VERSION,
      ...labels,
      ...otherKeys,
      description,
      created,
      ...(lengthMs !== undefined && { lengthMs }),
      ...(markers?.length && { markers }),
    },
    null,
    2,
  );
  return `${head.slice(0, -2)},\n  "events": [${events.map((event) => `\n    ${JSON.stringify(event)}`).join(',')}\n  ]\n}\n`;
}

export function writePreset(effect: Effect, name: string): Written {
  return { content: presetText(effect, { name }) };
}
