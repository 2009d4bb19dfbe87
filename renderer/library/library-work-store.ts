import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { describeLoss, isLossless } from '../../common/effect/loss';
import type { Target } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { t } from '../../common/language/translate';
import { describePassedOver, type FileFailure, type WorkProgress } from '../../common/library/preset';
import { plural } from '../../common/text';
import { useDialogs } from '../core/dialogs-store';
import { useNotices } from '../core/notices-store';
import { usePresetList } from './preset-list-store';

export interface Report {
  title: string;
  summary: string;
  sections: Record<string, FileFailure[]>;
}

/** Imports and exports of many presets: their progress, and what they have to report. */
export const useLibraryWork = defineStore('library-work', () => {
  const { request } = window.lab;
  const dialogs = useDialogs();
  const notices = useNotices();
  const list = usePresetList();
  const progress = shallowRef<WorkProgress & { label: string }>();
  const report = shallowRef<Report>();
  window.lab.on('library-progress', (next) => {
    if (progress.value) progress.value = { ...progress.value, ...next };
  });

  async function during<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
    if (progress.value) throw new Error(t`The library is busy. Wait for it, or cancel what it is doing.`);
    progress.value = { label, done: 0, total: 1 };
    return work().finally(() => (progress.value = undefined));
  }

  function show(next: Report): void {
    if (Object.values(next.sections).every(({ length }) => length === 0)) {
      notices.tell(next.summary);
      return;
    }
    report.value = next;
    dialogs.open('report');
  }

  async function importFiles(files: FileRef[]): Promise<void> {
    if (files.length === 0) return;
    const { added, duplicates, failed, passedOver } = await during(t`Importing`, () =>
      request(
        'library:import',
        files.map(({ path }) => path),
      ),
    );
    if (added.length > 0) list.reveal(added.map(({ id }) => id).reverse());
    const skipped = duplicates.map(({ file, name }) => ({
      file,
      message: t`It is in the library already, as ${name}.`,
    }));
    const summary =
      t`${plural(added.length, 'preset')} added, ${duplicates.length} skipped, ${failed.length} failed. ${describePassedOver(passedOver)}`.trim();
    show({ title: t`Import`, summary, sections: { [t`Failed`]: failed, [t`Skipped`]: skipped } });
  }

  const pickAndImport = async (kind: 'files' | 'folder'): Promise<void> =>
    importFiles(await request('library:pick', kind));

  async function exportPresets(ids: string[], format: Target | 'pack'): Promise<void> {
    const packFile = { name: 'Presets.zip', filters: [{ name: t`Preset pack`, extensions: ['zip'] }] };
    const place =
      format === 'pack'
        ? await request('files:pick-save', packFile)
        : (await request('library:pick', 'folder')).at(0);
    if (!place) return;
    const { written, failed } = await during(t`Exporting`, () =>
      request('library:export', { ids, path: place.path, format }),
    );
    const lossy = written.flatMap(({ file, loss }) => {
      if (!loss || (isLossless(loss) && loss.notes.length === 0)) return [];
      return { file, message: describeLoss(loss) };
    });
    show({
      title: t`Export`,
      summary: t`Exported ${plural(written.length, 'preset')} to ${place.name}.`,
      sections: { [t`Failed`]: failed, [t`Written with a loss`]: lossy },
    });
  }

  const cancel = (): Promise<void> => request('library:cancel');

  return { progress, report, show, importFiles, pickAndImport, exportPresets, cancel };
});
