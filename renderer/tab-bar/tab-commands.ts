import type { Actions } from '../core/commands';
import { focusTimeline } from '../core/focus';
import { closeTabs } from '../files/close-tabs';
import { receiveFiles } from '../files/file-drops';
import { saveTab, saveTabAs } from '../files/save-tab';
import type { Tab } from '../tabs/tab';
import { inTurn, useTabs } from '../tabs/tabs-store';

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
  'flip-tabs': () => useTabs().flip(),
} satisfies Actions;
