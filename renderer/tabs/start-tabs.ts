import { watch } from 'vue';
import { EXAMPLE_NAMES } from '../../common/ipc/commands';
import { t } from '../../common/language/translate';
import { plural } from '../../common/text';
import { usePlayBar } from '../play-bar/play-bar-store';
import { startState } from '../start-state';
import { useNotices } from '../status/notices-store';
import { useSettings } from '../window/settings-store';
import { commitTypedField } from '../window/typed-field';
import { exampleTab } from './examples';
import { inTurn } from './in-turn';
import { keepTabs } from './keep-tabs';
import { followOutsideChanges } from './outside-changes';
import { useTabs } from './tabs-store';

/** Connects the tabs to main, for as long as the page lives. */
export function startTabs(): void {
  const { request, on } = window.lab;
  const tabs = useTabs();
  const notices = useNotices();
  const playBar = usePlayBar();
  const settings = useSettings();
  const keepNow = keepTabs();

  if (!tabs.wereRestored && !startState.isFileWaiting) tabs.add(exampleTab(EXAMPLE_NAMES[0]));
  const edited = tabs.list.filter(({ isEdited }) => isEdited);
  const names = edited.length === 1 ? edited[0].origin.name : plural(edited.length, 'effect');
  if (edited.length > 0) notices.tell(t`Your unsaved work on ${names} is back.`);
  if (startState.damage) notices.fail(startState.damage);

  followOutsideChanges(async (tab) => {
    notices.tell(t`Loaded ${tab.origin.name} again, since it changed on disk.`, { cause: 'save' });
    if (tab === tabs.active && settings.current.playsOnReload) await playBar.stop().then(playBar.play);
  });
  watch(
    [() => tabs.active.origin, () => tabs.active.isEdited],
    ([{ name, file }, isEdited]) => request('app:title', { name, isEdited, path: file?.path }),
    { immediate: true },
  );
  on('open-example', (name) => tabs.add(exampleTab(name)));
  on('closing', () => {
    commitTypedField();
    // A save that is under way finishes first, but the edits do not wait for it.
    void keepNow();
    void inTurn(keepNow).then((failure) => request('app:close', { failure }));
  });
}
