import { t, translatable } from '../../common/language/translate';
import type { PresetSummary } from '../../common/library/preset';
import { type Actions, chordOf, runCommand } from '../core/commands';
import type { MenuEntry } from '../core/context-menu-store';
import { ask, useDialogs } from '../core/dialogs-store';
import { useNotices } from '../core/notices-store';
import { useLibraryHistory } from './library-history-store';
import { useLibraryWork } from './library-work-store';
import { audition, openPreset } from './open-presets';
import { usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

const advise = (advice: string): void => useNotices().tell(advice, { cause: 'library' });

/** The selected presets that can be changed. If there are none, it says why. */
function changeable(verb: string): PresetSummary[] {
  const { selected } = usePresetList();
  const own = selected.filter(({ builtIn, trashed }) => !builtIn && !trashed);
  if (own.length > 0) return own;
  if (selected.length === 0) advise(t`Select a preset first.`);
  else if (selected[0].trashed) advise(t`It is in the trash. Restore it first, or empty the trash.`);
  else advise(t`A built-in preset cannot be ${verb}. Duplicate it to get a copy of your own.`);
  return [];
}

export function editSelected(): void {
  if (changeable(t`renamed`).length > 0) useDialogs().open('edit-presets');
}

export async function trashSelected(): Promise<void> {
  const own = changeable(t`deleted`);
  if (own.length > 0) await usePresets().trash(own);
}

export async function duplicateSelected(): Promise<void> {
  const list = usePresetList();
  const presets = usePresets();
  if (list.selected.length === 0) return advise(t`Select a preset first.`);
  const ids = await presets.duplicate(list.selected);
  list.reveal(ids);
  const copy = ids.length === 1 && presets.byId.get(ids[0]);
  if (copy) await openPreset(copy);
}

export async function emptyTrash(): Promise<void> {
  const answer = await ask(t`Delete everything in the trash for good?`, t`This cannot be undone.`, [
    translatable('Empty the trash'),
  ]);
  if (answer) await window.lab.request('library:empty-trash');
}

export function selectionMenu(): MenuEntry[] {
  const presets = usePresets();
  const { selected } = usePresetList();
  const [first] = selected;
  const isMany = selected.length > 1;
  const isFixed = selected.every(({ builtIn }) => builtIn);
  const trashed = selected.filter((preset) => preset.trashed);
  const play = { label: t`Play`, isDisabled: isMany, run: () => audition(first) };
  if (trashed.length > 0)
    return [
      play,
      { label: t`Restore`, run: () => presets.restore(trashed) },
      { label: t`Empty the Trash…`, run: emptyTrash },
    ];
  return [
    play,
    { label: t`Open in a Tab`, hint: 'Enter', isDisabled: isMany, run: () => openPreset(first) },
    {
      label: t`Insert at the Playhead`,
      hint: chordOf('insert-preset'),
      isDisabled: isMany,
      run: () => runCommand('insert-preset'),
    },
    'separator',
    {
      label: t`Favourite`,
      hint: 'F',
      isChecked: first.favourite,
      isDisabled: isMany,
      run: () => presets.toggleFavourite(first),
    },
    { label: t`Rename, Tag and Describe…`, hint: 'F2', isDisabled: isFixed, run: editSelected },
    { label: t`Duplicate`, hint: chordOf('duplicate'), run: duplicateSelected },
    {
      label: t`Copy the Effect Id`,
      isDisabled: isMany,
      run: () => window.lab.request('app:copy-text', first.id),
    },
    { label: t`Export…`, run: () => useDialogs().open('export-presets') },
    'separator',
    { label: t`Move to the Trash`, hint: 'Delete', isDisabled: isFixed, run: trashSelected },
  ];
}

export const LIBRARY_COMMANDS = {
  'save-preset': () => useDialogs().open('save-preset'),
  import: () => useLibraryWork().pickAndImport('files'),
  'find-preset': () => document.getElementById('preset-search')?.focus(),
} satisfies Actions;

/** What these commands do while the library has the focus. */
export const IN_LIBRARY_COMMANDS = {
  undo: () => useLibraryHistory().undo(),
  redo: () => useLibraryHistory().redo(),
  duplicate: duplicateSelected,
  delete: trashSelected,
  selectAll: () => usePresetList().selectAll(),
  cut: () => advise(t`A preset cannot be cut. Delete moves it to the trash.`),
} satisfies Actions;
