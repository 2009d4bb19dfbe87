import { rangeOf, reversed, swapped } from '../../common/edit/edits';
import type { CommandName } from '../../common/ipc/commands';
import { useView } from '../chart/view-store';
import { useEditor } from '../editor/editor-store';
import { useSource } from '../json/inspection-store';
import { useLibraryWork } from '../library/library-work-store';
import { usePresetList } from '../library/preset-list-store';
import { usePresets } from '../library/presets-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useDocument } from '../tabs/document';
import { useOpening } from '../tabs/opening';
import { useSaving } from '../tabs/saving';
import { useDialogs } from './dialogs-store';
import { useSetting } from './settings-store';

/** So that Delete and the arrow keys reach what was just added. */
export const focusTimeline = (): void => document.getElementById('timeline')?.focus();

export function useCommands(): Record<CommandName, () => unknown> {
  const opening = useOpening();
  const saving = useSaving();
  const effect = useDocument();
  const editor = useEditor();
  const source = useSource();
  const playBar = usePlayBar();
  const view = useView();
  const dialogs = useDialogs();
  const list = usePresetList();
  const sidePane = useSetting('sidePane');
  return {
    new: opening.openNew,
    open: opening.pickFile,
    save: saving.save,
    'save-as': () => saving.saveAs(),
    export: () => dialogs.open('export'),
    'save-preset': () => dialogs.open('save-preset'),
    import: () => useLibraryWork().pickAndImport('files'),
    'find-preset': () => document.getElementById('preset-search')?.focus(),
    async close() {
      const mayClose = await saving.mayLeave();
      if (mayClose) await window.lab.request('document:close');
    },
    undo() {
      if (source.halfTyped) source.halfTyped = undefined;
      else effect.undo();
    },
    redo: effect.redo,
    cut: editor.cut,
    copy: editor.copy,
    paste: editor.paste,
    duplicate: editor.duplicate,
    delete: editor.remove,
    selectAll: editor.selectAll,
    'add-transient': () => editor.add('transient'),
    'add-continuous': () => editor.add('continuous'),
    async 'insert-preset'() {
      if (list.selected.length === 0) throw new Error('Select a preset in the library first.');
      editor.insert((await usePresets().effectOf(list.selected[0].id)).events);
      focusTimeline();
    },
    reverse: () => editor.transform(reversed),
    'swap-sides': () => editor.transform(swapped),
    fit: source.fit,
    'play-pause': playBar.toggle,
    'stop-all': playBar.stopAll,
    loop: () => playBar.loop(playBar.isLooping ? undefined : 'all'),
    'loop-selection': () => playBar.loop(editor.selected.length ? rangeOf(editor.selected) : 'all'),
    'switch-version': () => effect.switchTo(effect.version === 'A' ? 'B' : 'A'),
    'zoom-in': view.zoomIn,
    'zoom-out': view.zoomOut,
    'show-all': view.showAll,
    'toggle-json': () => (sidePane.value = sidePane.value === 'json' ? 'inspector' : 'json'),
  };
}
