import { watch } from 'vue';
import type { PayloadOf } from '../../common/ipc/contract';
import { t } from '../../common/language/translate';
import { packed } from '../../common/tabs/packed-history';
import { messageOf } from '../../common/text';
import { useNotices } from '../core/notices-store';
import type { Tab } from './tab';
import { useTabs } from './tabs-store';

/** With the write itself, the disk is under half a second behind an edit. */
const EDIT_DELAY_MS = 200;
/** A view and a selection change often, and are no work that could be lost. */
const VIEW_DELAY_MS = 2000;
const RETRY_MS = 5000;

/** What main was last told of a tab. */
interface Told extends Pick<Tab, 'history' | 'saved'> {
  state: string;
}

const toldOf = ({ history, saved, state }: Tab): Told => ({ history, saved, state: JSON.stringify(state) });

/** Has main keep every tab on disk. What it returns does so at once, and gives the reason if that failed. */
export function keepTabs(): () => Promise<string | undefined> {
  const tabs = useTabs();
  const notices = useNotices();
  const told = new WeakMap(tabs.wereRestored ? tabs.list.map((tab) => [tab, toldOf(tab)]) : []);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueMs = Infinity;

  function changeOf(tab: Tab): PayloadOf<'tabs:keep'>['changed'] {
    const before = told.get(tab);
    const now = toldOf(tab);
    told.set(tab, now);
    if (before?.history !== now.history || before.saved !== now.saved)
      return [{ state: tab.state, history: JSON.stringify(packed(tab)) }];
    return before.state === now.state ? [] : [{ state: tab.state }];
  }

  async function keep(): Promise<string | undefined> {
    clearTimeout(timer);
    dueMs = Infinity;
    const { list, active } = tabs;
    try {
      await window.lab.request('tabs:keep', {
        ids: list.map(({ id }) => id),
        activeId: active.id,
        changed: list.flatMap(changeOf),
      });
      notices.clear('keep');
      return undefined;
    } catch (error) {
      for (const tab of list) told.delete(tab);
      keepWithin(RETRY_MS);
      if (!tabs.list.some(({ isEdited }) => isEdited)) return undefined;
      notices.fail(t`Unsaved edits would not outlive a quit or a crash. ${messageOf(error)}`, 'keep');
      return messageOf(error);
    }
  }

  function keepWithin(delayMs: number): void {
    if (performance.now() + delayMs >= dueMs) return;
    clearTimeout(timer);
    dueMs = performance.now() + delayMs;
    timer = setTimeout(() => void keep(), delayMs);
  }

  watch(
    () => [
      tabs.active,
      tabs.list.map(({ history, saved, origin, isPreview }) => [history, saved, origin, isPreview]),
    ],
    () => keepWithin(EDIT_DELAY_MS),
  );
  watch(
    () => [tabs.active.view, tabs.active.selection, tabs.active.wantsSideLanes],
    () => keepWithin(VIEW_DELAY_MS),
  );
  return keep;
}
