import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { messageOf } from '../../common/text';

export interface Notice {
  id: number;
  message: string;
  isError: boolean;
  action?: { label: string; run(): unknown };
}

const SHOWN_MS = 8000;
const MAX_SHOWN = 3;

/** Passing messages. An error stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const list = shallowRef<Notice[]>([]);
  let nextId = 0;

  function add(content: Omit<Notice, 'id'>): Notice {
    const notice = { id: nextId++, ...content };
    list.value = [...list.value.filter(({ message }) => message !== notice.message), notice].slice(
      -MAX_SHOWN,
    );
    return notice;
  }

  function dismiss(notice: Notice): void {
    list.value = list.value.filter(({ id }) => id !== notice.id);
  }

  function tell(message: string, action?: Notice['action']): Notice {
    const notice = add({ message, action, isError: false });
    setTimeout(() => dismiss(notice), SHOWN_MS);
    return notice;
  }

  function fail(error: unknown): void {
    add({ message: messageOf(error), isError: true });
  }

  async function act(notice: Notice): Promise<void> {
    dismiss(notice);
    await notice.action?.run();
  }

  window.lab.on('notice', (message) => add({ message, isError: false }));
  return { list, tell, fail, dismiss, act };
});
