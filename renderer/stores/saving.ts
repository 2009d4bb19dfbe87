import { defineStore } from 'pinia';
import { safeFileStem } from '../../common/file-name';
import { describeLoss, isWithinRounding } from '../../common/formats/loss';
import { presetText } from '../../common/formats/preset/write-preset';
import type { Reading } from '../../common/formats/reading';
import { type Target, targetOfFileName, TARGETS } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { ask } from '../ask';
import { JobRunner } from '../worker/job-runner';
import { type Snapshot, useDocument } from './document';
import { useNotices } from './notices';
import { originOf } from './origin';
import { usePresets } from './presets';

const SAVED_FORMATS: Target[] = ['ohos', 'preset', 'he', 'ahap', 'haptic'];
const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Save and Save As. Each tells whether the work is now safe. */
export const useSaving = defineStore('saving', () => {
  const { request } = window.lab;
  const [document, presets, notices] = [useDocument(), usePresets(), useNotices()];
  const runner = new JobRunner();

  async function write(
    file: FileRef,
    bytes: Uint8Array,
    saved: Snapshot,
    reading?: Reading,
  ): Promise<boolean> {
    const { openings } = document;
    await request('document:write', { path: file.path, bytes });
    const written = reading ?? (await runner.run('read', bytes));
    if (written && openings === document.openings)
      document.markSaved(originOf(written, file.name, file), saved);
    return true;
  }

  async function saveTo(file: FileRef, format: Target): Promise<boolean> {
    const { snapshot, title, origin } = document;
    if (format === 'preset') {
      const labels = file.path === origin.file?.path ? origin.reading?.labels : undefined;
      return write(file, encoded(presetText(snapshot.effect, labels ?? { name: title })), snapshot);
    }
    // The author's own layout is kept, as long as a phone takes it.
    const own = format === 'ohos' && snapshot.text !== undefined ? encoded(snapshot.text) : undefined;
    const reading = own && (await runner.run('read', own));
    if (own && reading?.deviceValid) return write(file, own, snapshot, reading);

    const exported = await runner.run('export', snapshot.effect, format, title);
    if (!exported) return false;
    if (isWithinRounding(exported.loss)) return write(file, exported.bytes, snapshot);
    const answer = await ask(
      `${TARGETS[format].label} cannot hold all of this effect.`,
      `${describeLoss(exported.loss)}\n\nA preset file holds any effect whole.`,
      ['Save as a preset file…', 'Save with the loss'],
    );
    if (answer !== 'Save with the loss') return answer !== undefined && saveAs('preset');
    const fitted = { effect: { ...snapshot.effect, events: exported.result.events } };
    await write(file, exported.bytes, fitted);
    // What is open is what is on disk, and Undo brings back what was lost.
    document.commit(fitted);
    return true;
  }

  async function saveAs(suggested: Target = 'ohos'): Promise<boolean> {
    const filters = [...new Set([suggested, ...SAVED_FORMATS])].map((format) => ({
      name: TARGETS[format].label,
      extensions: TARGETS[format].extensions.map((extension) => extension.replace(/.*\./, '')),
    }));
    const file = await request('files:pick-save', {
      name: `${safeFileStem(document.title)}.${TARGETS[suggested].extensions[0]}`,
      filters,
    });
    if (!file) return false;
    const format = targetOfFileName(file.name) ?? suggested;
    if (SAVED_FORMATS.includes(format)) return saveTo(file, format);
    throw new Error(
      `${TARGETS[format].label} cannot be opened again, so nothing was saved. Use Export for it.`,
    );
  }

  /** An imported file may hold more than we read, such as sound, so Save never writes over one. */
  async function save(): Promise<boolean> {
    const { origin, snapshot } = document;
    const format = origin.reading?.format;
    if (origin.file && !document.isChanged) return true;
    if (origin.file && (format === 'ohos' || format === 'preset')) return saveTo(origin.file, format);
    if (!presets.all.some(({ id, builtIn }) => id === origin.presetId && !builtIn) || !origin.presetId)
      return saveAs();
    await request('library:change', { ids: [origin.presetId], change: {}, effect: snapshot.effect });
    document.markSaved(origin, snapshot);
    notices.tell(`Saved ${origin.name} in the library.`);
    return true;
  }

  /** Whether the open effect may be replaced or closed. It asks if that would lose work. */
  async function mayLeave(): Promise<boolean> {
    if (!document.hasUnsavedWork) return true;
    if (!document.isChanged) document.switchTo(document.version === 'A' ? 'B' : 'A');
    const what = document.otherEffect
      ? `version ${document.version} of ${document.origin.name}`
      : document.origin.name;
    const answer = await ask(`Save the changes to ${what}?`, 'They are lost if you do not.', [
      'Save',
      "Don't save",
    ]);
    return answer === 'Save' ? (await save()) && mayLeave() : answer !== undefined;
  }

  return { save, saveAs, mayLeave };
});
