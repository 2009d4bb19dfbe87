import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { callAsArkTs, callExpression } from '../../common/api/call-code';
import type { CallOutcome, ConsoleCall } from '../../common/api/console-call';
import { t } from '../../common/language/translate';
import { useNotices } from '../core/notices-store';

export interface LogEntry extends CallOutcome {
  id: number;
  time: Date;
  title: string;
  call?: ConsoleCall;
}

const MAX_ENTRIES = 200;

/** The console's calls and their outcomes, newest first. */
export const useApiLog = defineStore('api-log', () => {
  const notices = useNotices();
  const entries = shallowRef<LogEntry[]>([]);
  let nextId = 0;

  function add(entry: Omit<LogEntry, 'id'>): void {
    entries.value = [{ id: nextId++, ...entry }, ...entries.value].slice(0, MAX_ENTRIES);
  }

  async function run(call: ConsoleCall): Promise<void> {
    const time = new Date();
    add({ time, call, title: callExpression(call), ...(await window.lab.request('api:call', call)) });
  }

  async function copy(call: ConsoleCall): Promise<void> {
    await window.lab.request('app:copy-text', callAsArkTs(call));
    notices.tell(t`Copied as ArkTS.`);
  }

  const clear = (): void => {
    entries.value = [];
  };

  window.lab.on('api-event', (result) =>
    add({ time: new Date(), title: 'vibratorStateChange', isError: false, result, notes: [] }),
  );
  return { entries, run, copy, clear };
});
