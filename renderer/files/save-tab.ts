import { safeFileStem } from '../../common/file-name';
import { type Target, targetOfFileName, TARGETS } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { t, translatable } from '../../common/language/translate';
import { ask } from '../core/dialogs-store';
import { useNotices } from '../core/notices-store';
import { usePresets } from '../library/presets-store';
import type { Tab } from '../tabs/tab';
import { inTurn, useTabs } from '../tabs/tabs-store';
import { readTypedText } from '../tabs/typed-text';
import { JobRunner } from '../worker/job-runner';
import { writeTab, type WriteOutcome } from './write-tab';

// Each of these tells whether it saved.

const SAVED_FORMATS: Target[] = ['ohos', 'preset', 'he', 'ahap', 'haptic'];
/** We read all that these hold. The others may hold more, such as sounds. */
const WHOLLY_READ: Target[] = ['ohos', 'preset'];

const runner = new JobRunner();

async function requireReadableText(tab: Tab): Promise<void> {
  const { typedText } = tab.snapshot;
  if (typedText !== undefined) await readTypedText(tab, typedText, runner);
  if (tab.snapshot.typedText !== undefined)
    throw new Error(
      t`The JSON has an error, so nothing was saved. Mend it, or undo it to get the last good text back.`,
    );
}

function conclude(tab: Tab, outcome: WriteOutcome): Promise<boolean> | boolean {
  return outcome === 'wants a preset file' ? saveTabAs(tab, 'preset') : outcome === 'written';
}

export async function saveTabAs(tab: Tab, suggested: 'ohos' | 'preset' = 'ohos'): Promise<boolean> {
  await requireReadableText(tab);
  // Both kinds of JSON end alike, and the dialog does not tell which filter was chosen, so it offers one of them.
  const formats =
    suggested === 'preset' ? [suggested] : SAVED_FORMATS.filter((format) => format !== 'preset');
  const filters = formats.map((format) => ({
    name: TARGETS[format].label.text,
    extensions: TARGETS[format].extensions.map((extension) => extension.replace(/.*\./, '')),
  }));
  const name = `${safeFileStem(tab.title)}.${TARGETS[suggested].extensions[0]}`;
  const file = await window.lab.request('files:pick-save', { name, filters });
  if (!file) return false;
  const named = targetOfFileName(file.name);
  const format = !named || named === 'ohos' ? suggested : named;
  if (!SAVED_FORMATS.includes(format))
    throw new Error(
      t`${TARGETS[format].label} cannot be opened again, so nothing was saved. Use Export for it.`,
    );
  return conclude(tab, await writeTab(tab, file, format));
}

async function saveToFile(tab: Tab, file: FileRef, format: Target): Promise<boolean> {
  const { storedHash, isOurWriting } = tab.origin;
  const foundHash = await window.lab.request('disk:hash', file.path);
  if (!tab.isEdited && foundHash === storedHash) {
    useNotices().tell(t`${file.name} is saved already.`, { cause: 'save' });
    return true;
  }
  if (foundHash && !isOurWriting && !WHOLLY_READ.includes(format)) {
    const answer = await ask(
      t`Write over ${file.name}?`,
      t`It is written anew, as ${TARGETS[format].label}, from what the chart shows. Anything else that it holds, such as a sound, is lost.`,
      [translatable('Save As…'), translatable('Write over it')],
    );
    if (answer !== 'Write over it') return answer !== undefined && saveTabAs(tab);
  }
  return conclude(tab, await writeTab(tab, file, format, storedHash));
}

async function saveToLibrary(tab: Tab, presetId: string): Promise<boolean> {
  const { snapshot, saved } = tab;
  // The library may hold a newer description, which stays unless it was edited here too.
  const { description } = snapshot.effect;
  const change = description === saved?.effect.description ? {} : { description: description ?? '' };
  await window.lab.request('library:change', {
    ids: [presetId],
    change,
    effect: snapshot.effect,
    media: tab.mediaLink,
  });
  tab.markSaved(tab.origin, snapshot);
  useNotices().tell(t`Saved ${tab.origin.name} in the library.`, { cause: 'save' });
  return true;
}

/** Writes where the tab came from, and asks where if that cannot be written. */
export async function saveTab(tab: Tab): Promise<boolean> {
  await requireReadableText(tab);
  const { file, parsed, presetId } = tab.origin;
  const format = SAVED_FORMATS.find((candidate) => candidate === parsed?.format);
  if (file && format) return saveToFile(tab, file, format);
  if (presetId && usePresets().isOwn(presetId)) return saveToLibrary(tab, presetId);
  return saveTabAs(tab);
}

/** Asks where an export should go, and writes it. No tab gets the file. */
export async function saveExport(name: string, target: Target, bytes: Uint8Array): Promise<boolean> {
  const { label, extensions } = TARGETS[target];
  const file = await window.lab.request('files:pick-save', {
    name: `${safeFileStem(name)}.${extensions[0]}`,
    filters: [{ name: label.text, extensions }],
  });
  if (!file) return false;
  // In turn, so that a tab of that file becomes a copy before it can load the export.
  await inTurn(async () => {
    await window.lab.request('disk:write', { path: file.path, bytes });
    const sentences = [t`Exported ${file.name}.`, ...useTabs().detachFrom(file.path)];
    useNotices().tell(sentences.join(' '), { cause: 'export' });
  });
  return true;
}
