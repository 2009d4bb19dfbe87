import { type Effect, type HapticEvent, type Side, SIDES, sortedByStart } from '../../effect/effect';
import { phrase } from '../../language/translate';
import { withEnoughPoints } from '../../ohos/event-rules';
import { inWholeNumbers } from '../fitting/whole-numbers';
import { asJson } from '../format-writer';
import { locatePaths } from '../json/locate';
import { readLooseValues } from '../json/loose-values';
import { type Span, surveyJson, toStrictJson } from '../json/survey';
import type { MeantTone, ParsedFile, Problem } from '../parsed-file';
import { readHapticFile } from '../read-any-format';
import { channelsOf, fitsOhosFile, ohosJson, onTwoChannels, packedBytes } from './write-ohos';

/** An effect as OpenHarmony JSON, and what a phone would say to it. */
export interface Inspection {
  text: string;
  /** Where each of the effect's events stands in the text. */
  spans: Span[];
  problems: Problem[];
  deviceValid: boolean;
  meantTones?: MeantTone[];
  channels: { side: Side; events: number }[];
  /** Without white space, so that it does not depend on how the text is laid out. */
  bytes: number;
}

const THREE_SIDES = phrase`A file has two channels, so saving writes every event for both sides. A preset file keeps all three.`;

const eventPath = (channel: number, index: number): (string | number)[] => [
  'Channels',
  channel,
  'Pattern',
  index,
];

function spansAt(text: string, paths: (string | number)[][]): Span[] {
  const survey = surveyJson(text, Infinity, Infinity);
  const { strictText } = readLooseValues(toStrictJson(text, survey), survey.looseValues);
  return locatePaths(strictText, paths).map((offset) => [
    offset,
    offset + surveyJson(strictText.slice(offset), Infinity, Infinity).endOffset,
  ]);
}

/** Indented, but with each point, and each pair of parameters, on one line. */
function compactly(json: object): string {
  return asJson(json).replace(
    /\{\n\s+((?:"\w+": [-\d.]+,?\n\s*)+)\}/g,
    (_, fields: string) => `{ ${fields.trim().replace(/\n\s*/g, ' ')} }`,
  );
}

export function asStored(event: HapticEvent): HapticEvent {
  const whole = inWholeNumbers(event);
  return whole.type === 'transient' ? whole : withEnoughPoints(whole);
}

/** The effect as it stands, with nothing fitted. */
export function inspectEffect(effect: Effect): Inspection {
  const stored = effect.events.map(asStored);
  const channels = channelsOf(sortedByStart(stored));
  const text = compactly(ohosJson(effect, channels));
  // Three sides are shown as three channels, so that editing the text keeps them, but are counted as they are saved.
  const saved = { ...effect, events: onTwoChannels(stored) };
  const savedChannels = channelsOf(saved.events);
  const bytes = packedBytes(saved);
  const problems = readHapticFile(new TextEncoder().encode(text), {
    sizeBytes: bytes,
    withSource: true,
    withPlayWarnings: true,
  }).problems.map((problem): Problem =>
    problem.path === 'Channels' && fitsOhosFile(saved)
      ? { ...problem, severity: 'note', message: THREE_SIDES.text }
      : problem,
  );
  const deviceValid = problems.every(({ severity }) => severity !== 'error');
  const paths = new Map(
    channels.flatMap(({ events }, channel) =>
      events.map((event, index) => [event, eventPath(channel, index)]),
    ),
  );
  const spans = spansAt(
    text,
    stored.map((event) => paths.get(event) ?? []),
  );
  return {
    text,
    spans,
    problems,
    deviceValid,
    bytes,
    channels: savedChannels.map(({ side, events }) => ({ side, events: events.length })),
  };
}

/** Text as a user has written it. It has an effect only if its meaning is clear. */
export function inspectText(text: string): Inspection & Pick<ParsedFile, 'effect'> {
  const encoded = new TextEncoder().encode(text);
  const {
    effect,
    problems,
    deviceValid,
    meantTones,
    eventPaths = [],
  } = readHapticFile(encoded, { withSource: true, withPlayWarnings: true });
  const channels = new Map<unknown, Inspection['channels'][number]>();
  effect?.events.slice(0, eventPaths.length).forEach(({ side }, index) => {
    const [, channel] = eventPaths[index];
    channels.set(channel, { side, events: (channels.get(channel)?.events ?? 0) + 1 });
  });
  return {
    text,
    effect,
    spans: spansAt(text, eventPaths),
    problems,
    deviceValid,
    meantTones,
    bytes: effect ? packedBytes({ ...effect, events: effect.events.map(asStored) }) : encoded.length,
    channels: [...channels.values()].sort(
      (first, second) => SIDES.indexOf(first.side) - SIDES.indexOf(second.side),
    ),
  };
}
