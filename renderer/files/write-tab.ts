import { hasLayout } from '../../common/edit/markers';
import type { SavePlan, SaveRequest } from '../../common/formats/plan-save';
import { type Target, TARGETS } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { t, translatable } from '../../common/language/translate';
import type { Snapshot } from '../../common/tabs/packed-history';
import type { Origin } from '../../common/tabs/stored-tab';
import { ask } from '../core/dialogs-store';
import { useNotices } from '../core/notices-store';
import { originOfFile } from '../tabs/origins';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { JobRunner } from '../worker/job-runner';

export type WriteOutcome = 'written' | 'cancelled' | 'wants a preset file';

const runner = new JobRunner();

/** A copy of a preset file is another preset, so it has the tags but not the id. */
function labelsFor({ origin, title }: Tab, file: FileRef): SaveRequest['labels'] {
  const labels = origin.parsed?.labels;
  if (file.path === origin.file?.path) return labels;
  return { name: title, tags: labels?.tags, otherKeys: labels?.otherKeys };
}

async function presetLabelsFor(tab: Tab, file: FileRef): Promise<SaveRequest['labels']> {
  const labels = labelsFor(tab, file);
  const link = tab.mediaLink;
  if (link === undefined) return labels;
  const media = link ? await window.lab.request('media:link-from', { path: file.path, link }) : undefined;
  return { name: tab.title, ...labels, media };
}

/** Gives the file's new hash, or undefined if the user would rather not write over someone else's change. */
async function writeBytes(
  { path, name }: FileRef,
  bytes: Uint8Array,
  expectedHash?: string,
): Promise<string | undefined> {
  const hash = await window.lab.request('disk:write', { path, bytes, expectedHash });
  if (hash) return hash;
  const answer = await ask(t`${name} has changed on disk.`, t`Saving writes over that change.`, [
    translatable('Write over it'),
  ]);
  return answer && window.lab.request('disk:write', { path, bytes });
}

/** The tab shows what was written, unless it was edited during the write. */
function showWritten(
  tab: Tab,
  saved: Snapshot,
  { written, isInPlace, parsed }: SavePlan,
  origin: Origin,
): void {
  if (tab.snapshot !== saved) return tab.markSaved(origin, written ? undefined : saved);
  if (written && !isInPlace) return tab.takeStored({ effect: written }, origin);
  const text = saved.text === parsed.text ? saved.text : undefined;
  if (written || text !== saved.text) tab.amend({ effect: written ?? saved.effect, text });
  tab.markSaved(origin, tab.snapshot);
}

function savedSentences(file: FileRef, format: Target, { effect }: Snapshot, { change }: SavePlan): string[] {
  const sentences = [t`Saved ${file.name}.`];
  if (change) sentences.push(change, t`The tab shows what was written.`);
  if (format !== 'preset' && hasLayout(effect))
    sentences.push(t`Only a preset file holds markers and a length, so they stay in the tab.`);
  return sentences;
}

/** Writes the tab to a file, which is then its own. It asks before anything is lost. */
export async function writeTab(
  tab: Tab,
  file: FileRef,
  format: Target,
  expectedHash?: string,
): Promise<WriteOutcome> {
  const { snapshot } = tab;
  const { effect, text } = snapshot;
  const labels = format === 'preset' ? await presetLabelsFor(tab, file) : undefined;
  const plan = await runner.run('planSave', {
    effect,
    text,
    format,
    name: tab.title,
    labels,
  });
  if (!plan) return 'cancelled';
  if (plan.loss) {
    const answer = await ask(
      t`${TARGETS[format].label} cannot hold all of this effect.`,
      t`${plan.loss}\n\nA preset file holds any effect whole.`,
      [translatable('Save as a preset file…'), translatable('Save with the loss')],
    );
    if (answer !== 'Save with the loss') return answer ? 'wants a preset file' : 'cancelled';
  }
  const hash = await writeBytes(file, plan.bytes, expectedHash);
  if (!hash) return 'cancelled';
  const link = tab.mediaLink;
  if (format !== 'preset' && link !== undefined)
    await window.lab.request('media:keep', { path: file.path, link });
  tab.isPreview = false;
  const displaced = useTabs().detachFrom(file.path, tab);
  showWritten(tab, snapshot, plan, { ...originOfFile(plan.parsed, file, hash), isOurWriting: true });
  useNotices().tell([...savedSentences(file, format, snapshot, plan), ...displaced].join(' '), {
    cause: 'save',
  });
  await window.lab.request('files:add-recent', file.path);
  return 'written';
}
