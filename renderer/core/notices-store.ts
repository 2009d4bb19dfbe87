import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { messageOf } from '../../common/text';

export interface Notice {
  message: string;
  isError: boolean;
  isFromMain?: boolean;
  /** What it is about. It leaves with the next notice of the same cause, or when the cause is cleared. */
  cause?: string;
  action?: { label: string; run(): unknown };
}

const SHOWN_MS = 8000;
const MS_PER_CHARACTER = 60;
const MAX_HELD = 5;

/** The status bar's messages, the newest last. An error stays until its cause has gone, or it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const list = shallowRef<Notice[]>([]);
  let lastTold: Notice | undefined;

  function removeIf(isGone: (notice: Notice) => boolean): void {
    if (list.value.some(isGone)) list.value = list.value.filter((notice) => !isGone(notice));
  }

  const dismiss = (notice: Notice): void => removeIf((other) => other === notice);
  const clear = (cause: string): void => removeIf((notice) => notice.cause === cause);

  function add(notice: Notice): Notice {
    if (notice.cause) clear(notice.cause);
    removeIf(({ message }) => message === notice.message);
    // Main's advice on a pad that was lost must not be covered by the failure that follows from that.
    const isCovering = notice.cause === 'playback' && list.value.at(-1)?.isFromMain;
    list.value = list.value.toSpliced(isCovering ? -1 : Infinity, 0, notice).slice(-MAX_HELD);
    return notice;
  }

  /** It replaces the last one that was told, so that old news never comes back into view. */
  function tell(message: string, options: Pick<Notice, 'cause' | 'action'> = {}): void {
    removeIf((notice) => notice === lastTold);
    const notice = add({ message, ...options, isError: false });
    lastTold = notice;
    setTimeout(() => dismiss(notice), Math.max(SHOWN_MS, message.length * MS_PER_CHARACTER));
  }

  /** What was told of one tab says nothing of the next, or of its next edit. Errors stay. */
  function clearNews(cause: string): void {
    removeIf((notice) => !notice.isError && notice.cause === cause);
  }

  function fail(error: unknown, cause?: string): void {
    add({ message: messageOf(error), cause, isError: true });
  }

  /** Reports a failure of the work under the cause, and takes the last such report away when it is tried again. */
  async function attempt(cause: string, work: () => unknown): Promise<void> {
    removeIf((notice) => notice.isError && notice.cause === cause);
    try {
      await work();
    } catch (error) {
      fail(error, cause);
    }
  }

  async function act(notice: Notice): Promise<void> {
    dismiss(notice);
    await notice.action?.run();
  }

  window.lab.on('notice', (message) => add({ message, isError: false, isFromMain: true }));
  window.lab.on('playback-failure', (message) => fail(message, 'playback'));
  return { list, tell, fail, clear, clearNews, attempt, dismiss, act };
});
