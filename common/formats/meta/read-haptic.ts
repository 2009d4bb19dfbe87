import { DEFAULT_FREQUENCY, type HapticEvent, sortedByStart, type TransientEvent } from '../../effect/effect';
import { eventFromTracks, steady, type Track } from '../../effect/track';
import { phrase, t } from '../../language/translate';
import type { Findings } from '../findings';
import {
  type Content,
  isWithinEventLimit,
  isWithinPointLimit,
  metadataOf,
  type FormatReader,
} from '../format-reader';
import { expectList, mismatch, numberIn, numberWithin } from '../json/expect';
import type { Field } from '../json/field';
import { SECONDS, SHARE } from '../json/lenient';
import { toFrequency, toMs, toPercent } from '../units';

interface Clip {
  amplitude: Track;
  frequency: Track;
  transients: TransientEvent[];
  endMs: number;
}

function readTrack(points: Field[], key: string, findings: Findings, lastSeconds = SECONDS[1]): Track {
  let previous = 0;
  return points.map((point) => {
    const time = point.get('time');
    const seconds = numberWithin(time, findings, [0, lastSeconds]);
    if (seconds < previous)
      findings.fail(
        time,
        t`${seconds} s is earlier than the point before, at ${previous} s. Sort the points.`,
      );
    previous = seconds;
    return { timeMs: toMs(seconds), value: numberWithin(point.get(key), findings, SHARE) };
  });
}

function transientOf(startMs: number, amplitude: number, frequency: number): TransientEvent {
  return {
    type: 'transient',
    startMs,
    intensity: toPercent(amplitude),
    frequency: toFrequency(frequency),
    side: 'both',
  };
}

function readVersion1(root: Field, findings: Findings): Clip | undefined {
  const envelopes = root.get('signals').get('continuous').get('envelopes');
  const list = envelopes.get('amplitude');
  if (!isWithinPointLimit(list.length + envelopes.get('frequency').length, findings)) return undefined;
  const points = expectList(list, findings, phrase`points`);
  if (!points) return undefined;
  const amplitude = readTrack(points, 'amplitude', findings);
  if (new Set(points.map((point) => numberIn(point.get('time')))).size < 2) {
    return findings.fail(
      list,
      t`The amplitude needs two points or more, at different times. Add a later point.`,
    );
  }
  const transients = points.flatMap((point, index) => {
    const emphasis = point.get('emphasis');
    if (!emphasis.isObject) return [];
    const { timeMs, value } = amplitude[index];
    return transientOf(
      timeMs,
      numberWithin(emphasis.get('amplitude'), findings, [value, 1]),
      numberWithin(emphasis.get('frequency'), findings, SHARE),
    );
  });
  const frequency = readTrack(envelopes.get('frequency').items(), 'frequency', findings);
  return { amplitude, frequency, transients, endMs: amplitude[amplitude.length - 1].timeMs };
}

/** In version 0.2 the key is `amplitude` in the frequency lists too. */
function readVersion0(root: Field, findings: Findings): Clip | undefined {
  const voices = root.get('voices');
  const durationSeconds = numberWithin(root.get('metadata').get('duration'), findings, SECONDS) || SECONDS[1];
  const tracksIn = (lists: Field): Track[] =>
    lists.items().map((list) => readTrack(list.items(), 'amplitude', findings, durationSeconds));
  const [amplitude = [], frequency = []] = tracksIn(voices.get('envelopes'));
  const [strengths = [], sharpnesses = []] = tracksIn(voices.get('transients'));
  if (amplitude.length === 0)
    return findings.fail(
      voices.get('envelopes'),
      t`There is no amplitude envelope. Add one as the first list.`,
    );
  if (
    strengths.length !== sharpnesses.length ||
    strengths.some(({ timeMs }, index) => timeMs !== sharpnesses[index].timeMs)
  ) {
    return findings.fail(
      voices.get('transients'),
      t`The two lists of transients do not pair up. Give both the same times.`,
    );
  }
  const transients = strengths.map(({ timeMs, value }, index) =>
    transientOf(timeMs, value, sharpnesses[index].value),
  );
  const endMs = durationSeconds < SECONDS[1] ? toMs(durationSeconds) : amplitude[amplitude.length - 1].timeMs;
  return { amplitude, frequency, transients, endMs };
}

/** One event for each stretch that is not silent. */
function continuousEventsOf({ amplitude, frequency, endMs }: Clip): HapticEvent[] {
  const shift = frequency.length
    ? frequency.map(({ timeMs, value }) => ({ timeMs, value: value * 100 - DEFAULT_FREQUENCY }))
    : steady(0);
  const points = [...amplitude, { ...amplitude[amplitude.length - 1], timeMs: endMs }];
  const events: HapticEvent[] = [];
  let fromMs = points[0].timeMs;
  points.forEach(({ timeMs, value }, index) => {
    const next = points.at(index + 1);
    if (next && (value > 0 || next.value > 0)) return;
    if (timeMs > fromMs)
      events.push(
        eventFromTracks(fromMs, timeMs, { intensity: 100, frequency: DEFAULT_FREQUENCY }, [amplitude], shift),
      );
    fromMs = next?.timeMs ?? timeMs;
  });
  return events;
}

function read(root: Field, findings: Findings): Content | undefined {
  const version = root.get('version');
  const major = version.exists ? numberIn(version.get('major')) : root.get('voices').exists ? 0 : undefined;
  if (major !== 0 && major !== 1) {
    return findings.fail(
      version.get('major'),
      t`${mismatch(version.get('major'), '1')} Only versions 1 and 0.2 can be read, so export it as one of those.`,
    );
  }
  const clip = major === 1 ? readVersion1(root, findings) : readVersion0(root, findings);
  if (!clip || !findings.readable || !isWithinEventLimit(clip.transients.length, findings)) return undefined;
  const events = sortedByStart([...continuousEventsOf(clip), ...clip.transients]);
  return {
    effect: { events, ...metadataOf(root.get('metadata').get('description')) },
    figures: { events: events.length, transients: clip.transients.length, endMs: clip.endMs },
  };
}

export const hapticReader: FormatReader = {
  format: 'haptic',
  recognises: (root) =>
    root.get('signals').exists || root.get('voices').exists || root.get('version').get('major').exists,
  read,
};
