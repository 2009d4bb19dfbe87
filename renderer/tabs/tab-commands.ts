import type { Actions } from '../core/commands';
import { focusTimeline } from '../core/focus';
import { receiveFiles } from '../window/file-drops';
import { closeTabs } from './close-tabs';
import { saveTab, saveTabAs } from './save-tab';
import type { Tab } from './tab';
import { inTurn, useTabs } from './tabs-store';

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
} satisfies Actions;
