import { hasLayout } from '../../common/edit/markers';
import type { FileRef } from '../../common/ipc/contract';
import { t, translatable } from '../../common/language/translate';
import { ask } from '../core/dialogs-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { saveTab, saveTabAs } from './save-tab';

/** What closing would lose, as the question to ask and the save that answers it. */
interface Risk {
  question: string;
  detail: string;
  button: string;
  save(): Promise<boolean>;
}

async function hashOf(file: FileRef | undefined): Promise<string | undefined> {
  return file && window.lab.request('disk:hash', file.path);
}

async function riskOf(tab: Tab): Promise<Risk | undefined> {
  const { name, file, parsed, storedHash } = tab.origin;
  const saving = { button: translatable('Save'), save: () => saveTab(tab) };
  const foundHash = await hashOf(file);
  if (tab.isEdited)
    return { question: t`Save the changes to ${name}?`, detail: t`They are lost if you do not.`, ...saving };
  if (!file) return undefined;
  if (foundHash !== storedHash) {
    const detail = t`Its file is gone or has changed, so this tab may hold the only copy.`;
    return { question: t`Save ${name} again?`, detail, ...saving };
  }
  if (parsed?.format === 'preset' || !hasLayout(tab.effect)) return undefined;
  return {
    question: t`Keep the markers and the length of ${name}?`,
    detail: t`Its events are saved, but only a preset file holds these.`,
    button: translatable('Save as a preset file…'),
    save: () => saveTabAs(tab, 'preset'),
  };
}

async function mayClose(tab: Tab): Promise<boolean> {
  const risk = await riskOf(tab);
  if (!risk) return true;
  useTabs().show(tab);
  const answer = await ask(risk.question, risk.detail, [risk.button, translatable("Don't save")]);
  if (answer !== risk.button) return answer !== undefined;
  const isSaved = await risk.save();
  // An edit can be made while a large file is written.
  return isSaved && mayClose(tab);
}

/** Asks about each tab that holds something which is nowhere else, and stops at the first Cancel. */
export async function closeTabs(closed: Tab[]): Promise<void> {
  const tabs = useTabs();
  for (const tab of closed) {
    if (!tabs.list.includes(tab)) continue;
    const isSettled = await mayClose(tab);
    if (!isSettled) return;
    tabs.discard(tab);
  }
}
