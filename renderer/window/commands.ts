import { rangeOf, reversed, swapped } from '../../common/edit/edits';
import type { CommandName } from '../../common/ipc/commands';
import { useView } from '../chart/view-store';
import { useEditor } from '../editor/editor-store';
import { useInspection } from '../json/inspection-store';
import { useLibraryWork } from '../library/library-work-store';
import { usePresetList } from '../library/preset-list-store';
import { usePresets } from '../library/presets-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useNotices } from '../status/notices-store';
import { tabCommands } from '../tabs/tab-commands';
import { useTabs } from '../tabs/tabs-store';
import { useDialogs } from './dialogs-store';
import { useSetting } from './settings-store';
import { commitTypedField } from './typed-field';

export const focusTimeline = (): void => document.getElementById('timeline')?.focus();

export function useCommands(): Record<CommandName, () => unknown> {
  const tabs = useTabs();
  const editor = useEditor();
  const playBar = usePlayBar();
  const view = useView();
  const dialogs = useDialogs();
  const list = usePresetList();
  const sidePane = useSetting('sidePane');
  return {
    ...tabCommands(),
    export: () => dialogs.open('export'),
    'save-preset': () => dialogs.open('save-preset'),
    import: () => useLibraryWork().pickAndImport('files'),
    'find-preset': () => document.getElementById('preset-search')?.focus(),
    undo: () => tabs.active.undo(),
    redo: () => tabs.active.redo(),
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
    fit: useInspection().fit,
    'play-pause': playBar.toggle,
    'stop-all': playBar.stopAll,
    loop: () => playBar.loop(playBar.isLooping ? undefined : 'all'),
    'loop-selection': () => playBar.loop(editor.selected.length ? rangeOf(editor.selected) : 'all'),
    'zoom-in': view.zoomIn,
    'zoom-out': view.zoomOut,
    'show-all': view.showAll,
    'toggle-json': () => (sidePane.value = sidePane.value === 'json' ? 'inspector' : 'json'),
  };
}

export function runCommand(name: CommandName): Promise<void> {
  commitTypedField();
  return useNotices().attempt(name === 'save-as' ? 'save' : name, useCommands()[name]);
}
