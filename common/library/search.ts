import type { PresetSummary } from './preset';

/** Case, accents and full-width forms do not count. Other scripts' marks do, since they make other letters. */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toUpperCase();
}

/** What it returns keeps the presets that have every word of a query in their name, tags, description or id. */
export function searchOver(presets: PresetSummary[]): (query: string) => PresetSummary[] {
  const texts = presets.map(({ name, tags, description, id }) =>
    folded(`${name}\n${tags.join('\n')}\n${description}\n${id}`),
  );
  return (query) => {
    const words = folded(query).split(/\s+/).filter(Boolean);
    return presets.filter((_, index) => words.every((word) => texts[index].includes(word)));
  };
}

export function hasTag({ tags }: PresetSummary, tag: string): boolean {
  return tags.some((own) => own.toLowerCase() === tag.toLowerCase());
}

export const ORDERS = { newest: 'Newest', name: 'Name', length: 'Length' };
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
