import { defineStore } from 'pinia';
import { t } from '../../common/language/translate';
import { newQueue } from '../../common/queue';
import { useNotices } from '../core/notices-store';

export interface LibraryStep {
  /** Such as "moving 2 presets to the trash". */
  name: string;
  redo(): Promise<unknown>;
  undo(): Promise<unknown>;
}

/** Undo and Redo for the library, apart from those of the tabs. A step that fails is dropped, and says why. */
export const useLibraryHistory = defineStore('library-history', () => {
  const notices = useNotices();
  const past: LibraryStep[] = [];
  let future: LibraryStep[] = [];
  const tell = (message: string): void => notices.tell(message, { cause: 'library' });

  async function perform(step: LibraryStep): Promise<void> {
    await step.redo();
    notices.clear('library');
    past.push(step);
    future = [];
  }

  async function undo(): Promise<void> {
    const step = past.pop();
    if (!step)
      return tell(t`There is nothing to undo in the library. To undo an edit, click the chart first.`);
    await step.undo();
    future.push(step);
    tell(t`Undid ${step.name}.`);
  }

  async function redo(): Promise<void> {
    const step = future.pop();
    if (!step) return tell(t`There is nothing to redo in the library.`);
    await step.redo();
    past.push(step);
    tell(t`Redid ${step.name}.`);
  }

  /** A preset leaves the list a moment before its step is complete, and Undo may come in between. */
  const inTurn = newQueue();
  return {
    perform: (step: LibraryStep) => inTurn(() => perform(step)),
    undo: () => inTurn(undo),
    redo: () => inTurn(redo),
  };
});
