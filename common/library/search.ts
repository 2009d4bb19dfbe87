import { phrase } from '../language/translate';
import type { PresetSummary } from './preset';
import { chineseOf } from './preset-words';

/** Case, accents and full-width forms do not count. Other scripts' marks do, since they make other letters. */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toUpperCase();
}

/** A built-in preset's words in both languages, and a user's as they are. */
function wordsOf(
  preset: PresetSummary,
  pick: (from: NonNullable<PresetSummary['english']>) => string[],
): string[] {
  const words = pick(preset.english ?? preset);
  return preset.builtIn ? [...words, ...words.map(chineseOf)] : words;
}

/** What it returns keeps the presets that have every word of a query in their name, tags, description or id. */
export function searchOver(presets: PresetSummary[]): (query: string) => PresetSummary[] {
  const texts = presets.map((preset) => {
    const words = wordsOf(preset, ({ name, tags, description }) => [name, ...tags, description]);
    return folded([...words, preset.id].join('\n'));
  });
  return (query) => {
    const words = folded(query).split(/\s+/).filter(Boolean);
    return presets.filter((_, index) => words.every((word) => texts[index].includes(word)));
  };
}

export function hasTag(preset: PresetSummary, tag: string): boolean {
  return wordsOf(preset, ({ tags }) => tags).some((own) => own.toLowerCase() === tag.toLowerCase());
}

export const ORDERS = { newest: phrase`Newest`, name: phrase`Name`, length: phrase`Length` };
export type Order = keyof typeof ORDERS;

/** The sort is stable, so with `newest` the built-in presets keep their own order, after the user's. */
export function sorted(presets: PresetSummary[], order: Order): PresetSummary[] {
  if (order === 'length') return presets.toSorted((first, second) => first.endMs - second.endMs);
  if (order === 'newest')
    return presets.toSorted(
      (first, second) => Number(second.addedAt > first.addedAt) - Number(second.addedAt < first.addedAt),
    );
  const collator = new Intl.Collator(undefined, { numeric: true });
  return presets.toSorted((first, second) => collator.compare(first.name, second.name));
}
