import { watch } from 'vue';
import { readHapticFile } from '../../common/formats/read-any-format';
import { EXAMPLE_NAMES, type ExampleName } from '../../common/ipc/commands';
import { t, translate } from '../../common/language/translate';
import { plural } from '../../common/text';
import bowAndArrow from '../../resources/examples/bow-and-arrow.json?raw';
import engineStart from '../../resources/examples/engine-start.json?raw';
import heartbeat from '../../resources/examples/heartbeat.json?raw';
import { commitTypedField } from '../core/focus';
import { useNotices } from '../core/notices-store';
import { useSettings } from '../core/settings-store';
import { startState } from '../core/start-state';
import { followOutsideChanges } from '../files/outside-changes';
import { usePlayBar } from '../play-bar/play-bar-store';
import { keepTabs } from '../tabs/keep-tabs';
import { originOfText } from '../tabs/origins';
import { Tab } from '../tabs/tab';
import { inTurn, useTabs } from '../tabs/tabs-store';

const EXAMPLES: Record<ExampleName, string> = {
  'Bow and arrow': bowAndArrow,
  'Engine start': engineStart,
  Heartbeat: heartbeat,
};

function exampleTab(name: ExampleName): Tab {
  const parsed = readHapticFile(new TextEncoder().encode(EXAMPLES[name]), {
    withSource: true,
    withPlayWarnings: true,
  });
  return Tab.of(
    { effect: parsed.effect ?? { events: [] }, text: parsed.text },
    originOfText(parsed, translate(name)),
  );
}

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
