import { phrase } from '../language/translate';
import type { PresetSummary } from './preset';

const SHELVES = {
  favourites: phrase`Favourites`,
  own: phrase`Mine`,
  builtIn: phrase`Built in`,
  trash: phrase`Trash`,
};
export type GroupKey = keyof typeof SHELVES | `tag:${string}`;

export interface Group {
  key: GroupKey;
  name: string;
  presets: PresetSummary[];
}

/** The shelves, then a group for each tag, then the trash. A preset stands in each group that it belongs to. */
export function groupsOf(presets: PresetSummary[]): Group[] {
  const live = presets.filter(({ trashed }) => !trashed);
  const shelf = (key: keyof typeof SHELVES, members: PresetSummary[]): Group => ({
    key,
    name: SHELVES[key].text,
    presets: members,
  });
  const byTag = new Map<GroupKey, Group>();
  for (const preset of live) {
    for (const name of preset.tags) {
      const key = `tag:${name.toLowerCase()}` as const;
      const group = byTag.get(key) ?? { key, name, presets: [] };
      byTag.set(key, group);
      group.presets.push(preset);
    }
  }
  return [
    shelf(
      'favourites',
      live.filter(({ favourite }) => favourite),
    ),
    shelf(
      'own',
      live.filter(({ builtIn }) => !builtIn),
    ),
    shelf(
      'builtIn',
      live.filter(({ builtIn }) => builtIn),
    ),
    ...[...byTag.values()].sort((first, second) => (first.key < second.key ? -1 : 1)),
    shelf(
      'trash',
      presets.filter(({ trashed }) => trashed),
    ),
  ];
}
