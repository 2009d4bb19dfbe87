import type { CommandName } from '../../common/ipc/commands';
import { usePlayBar } from '../play-bar/play-bar-store';
import { receiveFiles } from '../window/file-drops';
import { closeTabs } from './close-tabs';
import { inTurn } from './in-turn';
import { saveTab, saveTabAs } from './save-tab';
import type { Tab } from './tab';
import { useTabs } from './tabs-store';

type TabCommand = Extract<CommandName, 'new' | 'open' | 'save' | 'save-as' | 'flip-tabs' | `${string}-tab`>;

export function tabCommands(): Record<TabCommand, () => unknown> {
  const tabs = useTabs();

  /** On the tab that is shown now, though its turn may come when another is. */
  function onShownTab(work: (tab: Tab) => Promise<unknown>): Promise<unknown> {
    const { active } = tabs;
    return inTurn(() => work(active));
  }

  return {
    new: tabs.addBlank,
    open: () => window.lab.request('files:pick').then(receiveFiles),
    save: () => onShownTab(saveTab),
    'save-as': () => onShownTab(saveTabAs),
    'close-tab': () => onShownTab((tab) => closeTabs([tab])),
    'duplicate-tab': () => tabs.duplicate(tabs.active),
    'next-tab': () => tabs.showNeighbour(1),
    'previous-tab': () => tabs.showNeighbour(-1),
    'flip-tabs': usePlayBar().flip,
  };
}
