import type { CommandName } from '../../common/ipc/commands';
import { usePlayBar } from '../play-bar/play-bar-store';
import { receiveFiles } from '../window/file-drops';
import { focusTimeline } from '../window/focus';
import { closeTabs } from './close-tabs';
import { inTurn } from './in-turn';
import { saveTab, saveTabAs } from './save-tab';
import type { Tab } from './tab';
import { useTabs } from './tabs-store';

/** On the tab that is shown now, though its turn may come when another is. */
function onShownTab(work: (tab: Tab) => Promise<unknown>): Promise<unknown> {
  const { active } = useTabs();
  return inTurn(() => work(active));
}

export const TAB_COMMANDS = {
  new() {
    useTabs().addBlank();
    focusTimeline();
  },
  open: () => window.lab.request('files:pick').then(receiveFiles),
  save: () => onShownTab(saveTab),
  'save-as': () => onShownTab(saveTabAs),
  'save-as-preset-file': () => onShownTab((tab) => saveTabAs(tab, 'preset')),
  'close-tab': () => onShownTab((tab) => closeTabs([tab])),
  'duplicate-tab': () => useTabs().duplicate(useTabs().active),
  'next-tab': () => useTabs().showNeighbour(1),
  'previous-tab': () => useTabs().showNeighbour(-1),
  'flip-tabs': () => usePlayBar().flip(),
} satisfies Partial<Record<CommandName, () => unknown>>;
