import type { Field } from './json/field';
import type { Problem } from './parsed-file';

/** The keys that say when something starts, in each format, with the ms in their unit. */
const START_KEYS: [key: string, unitMs: number][] = [
  ['StartTime', 1],
  ['AbsoluteTime', 1],
  ['RelativeTime', 1],
  ['startMs', 1],
];

/** HE counts an event's time from its pattern's, so the starts along the path add up. */
function startAlong(root: Field, path: string, isInSeconds: boolean): number | undefined {
  const keys = isInSeconds ? [['Time', 1000] as const] : START_KEYS;
  let field = root;
  let startMs: number | undefined;
  for (const part of path.match(/[^.[\]]+/g) ?? []) {
    field = Array.isArray(field.value) ? field.at(Number(part)) : field.get(part);
    for (const [key, unitMs] of keys) {
      const { value } = field.get(key);
      if (typeof value === 'number') startMs = (startMs ?? 0) + value * unitMs;
    }
  }
  return startMs;
}

/** Gives each problem that lies in an event the time of that event. */
export function withEventTimes(problems: Problem[], root: Field, isInSeconds: boolean): Problem[] {
  return problems.map((problem) => {
    const eventMs = startAlong(root, problem.path, isInSeconds);
    return eventMs !== undefined && Number.isFinite(eventMs) && eventMs >= 0
      ? { ...problem, eventMs }
      : problem;
  });
}
