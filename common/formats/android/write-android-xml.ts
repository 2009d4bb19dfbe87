import { countTransients, type Effect } from '../../effect/effect';
import { countSilenced, measureLoss } from '../../effect/loss';
import { t } from '../../language/translate';
import { playedEnvelope, playedWaveform } from '../../target-models/android';
import { tapsJoined } from '../fitting/mono';
import type { Written } from '../format-writer';
import { MAX_EVENTS } from '../parsed-file';
import { toShare } from '../units';
import { envelopeOf, primitivesOf, waveformOf } from './android-effects';

// Only numbers and our own names are written, so nothing needs escaping.

type Choice = Required<Pick<Written, 'eventsDropped' | 'notes'>> & { lines: string[] };

/** It leaves room for the waveform, within the elements that we read. */
const MAX_PRIMITIVES = MAX_EVENTS / 2;

const within = (name: string, lines: string[]): string[] => [
  `<${name}>`,
  ...lines.map((line) => `  ${line}`),
  `</${name}>`,
];

function empty(name: string, attributes: Record<string, string | number>): string {
  return `<${name} ${Object.entries(attributes)
    .map(([key, value]) => `${key}="${value}"`)
    .join(' ')} />`;
}

function asPrimitives(effect: Effect): Choice | undefined {
  const primitives = countTransients(effect) <= MAX_PRIMITIVES ? primitivesOf(effect) : undefined;
  if (!primitives) return undefined;
  const felt = effect.events.filter(({ intensity }) => intensity > 0);
  const { eventsDropped, notes } = tapsJoined({ events: felt }, primitives.length);
  return {
    lines: primitives.map(({ name, scale, delayMs }) => empty('primitive-effect', { name, scale, delayMs })),
    eventsDropped,
    notes: [
      ...notes,
      t`The figures are for typical primitives, since each phone has its own. The file needs Android 15.`,
    ],
  };
}

function asEnvelope(effect: Effect): Choice {
  const { points, notes } = envelopeOf(effect);
  const lines = points.map(({ intensity, frequency, durationMs }) =>
    empty('control-point', { intensity: toShare(intensity), sharpness: toShare(frequency), durationMs }),
  );
  return {
    lines: within('basic-envelope-effect', lines),
    eventsDropped: countSilenced(effect, playedEnvelope(points)),
    notes: [...notes, t`The file needs Android 16.`],
  };
}

/** Primitives or an envelope, and a waveform for a phone that supports neither. */
export function writeAndroidXml(effect: Effect): Written {
  const { lines, eventsDropped, notes } = asPrimitives(effect) ?? asEnvelope(effect);
  const waveform = waveformOf(effect);
  const entries = waveform.steps.map(({ durationMs, amplitude }) =>
    empty('waveform-entry', { durationMs, amplitude }),
  );
  const choices = [lines, within('waveform-effect', entries)].flatMap((choice) =>
    within('vibration-effect', choice),
  );
  const { meanStrengthError } = measureLoss(effect, playedWaveform(waveform.steps), Infinity);
  const fallback = t`Other phones play a waveform, with no frequency and a mean strength error of ${meanStrengthError}.`;
  return {
    content: ['<?xml version="1.0" encoding="utf-8"?>', ...within('vibration-select', choices), ''].join(
      '\n',
    ),
    eventsDropped,
    notes: [...notes, fallback, ...waveform.notes],
  };
}
