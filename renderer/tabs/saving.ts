import { defineStore } from 'pinia';
import { describeLoss, isWithinRounding } from '../../common/effect/loss';
import { safeFileStem } from '../../common/file-name';
import type { ParsedFile } from '../../common/formats/parsed-file';
import { presetText } from '../../common/formats/preset/write-preset';
import { type Target, targetOfFileName, TARGETS } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { usePresets } from '../library/presets-store';
import { useNotices } from '../status/notices-store';
import { ask } from '../window/ask';
import { JobRunner } from '../worker/job-runner';
import { type Snapshot, useDocument } from './document';
import { originOf } from './origin';

const SAVED_FORMATS: Target[] = ['ohos', 'preset', 'he', 'ahap', 'haptic'];
const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Save and Save As. Each tells whether the work is now safe. */
export const useSaving = defineStore('saving', () => {
  const { request } = window.lab;
  const document = useDocument();
  const presets = usePresets();
  const notices = useNotices();
  const runner = new JobRunner();

  async function write(
    file: FileRef,
    bytes: Uint8Array,
    saved: Snapshot,
    parsed?: ParsedFile,
  ): Promise<boolean> {
    const { openings } = document;
    await request('document:write', { path: file.path, bytes });
    let written = parsed;
    written ??= await runner.run('read', bytes);
    if (written && openings === document.openings)
      document.markSaved(originOf(written, file.name, file), saved);
    return true;
  }

  async function saveTo(file: FileRef, format: Target): Promise<boolean> {
    const { snapshot, title, origin } = document;
    if (format === 'preset') {
      const labels = file.path === origin.file?.path ? origin.parsed?.labels : undefined;
      return write(file, encoded(presetText(snapshot.effect, labels ?? { name: title })), snapshot);
    }
    // The author's own layout is kept, as long as a phone takes it.
    if (format === 'ohos' && snapshot.text !== undefined) {
      const own = encoded(snapshot.text);
      const parsed = await runner.run('read', own);
      if (parsed?.deviceValid) return write(file, own, snapshot, parsed);
    }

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

  function requireReadableText(): void {
    if (document.halfTyped)
      throw new Error(
        'The JSON has an error, so nothing was saved. Mend it, or undo it to get the last good text back.',
      );
  }

  async function saveAs(suggested: 'ohos' | 'preset' = 'ohos'): Promise<boolean> {
    requireReadableText();
    // Both kinds of JSON end alike, and the dialog does not tell which filter was chosen, so it offers one of them.
    const formats =
      suggested === 'preset' ? [suggested] : SAVED_FORMATS.filter((format) => format !== 'preset');
    const filters = formats.map((format) => ({
      name: TARGETS[format].label,
      extensions: TARGETS[format].extensions.map((extension) => extension.replace(/.*\./, '')),
    }));
    const file = await request('files:pick-save', {
      name: `${safeFileStem(document.title)}.${TARGETS[suggested].extensions[0]}`,
      filters,
    });
    if (!file) return false;
    const named = targetOfFileName(file.name);
    const format = !named || named === 'ohos' ? suggested : named;
    if (SAVED_FORMATS.includes(format)) return saveTo(file, format);
    throw new Error(
      `${TARGETS[format].label} cannot be opened again, so nothing was saved. Use Export for it.`,
    );
  }

  const isOnDisk = ({ path }: FileRef): Promise<boolean> =>
    request('files:read', path).then(
      () => true,
      () => false,
    );

  /** An imported file may hold more than we read, such as sound, so Save never writes over one. */
  async function save(): Promise<boolean> {
    requireReadableText();
    const { origin, snapshot, savedEffect } = document;
    const format = origin.parsed?.format;
    if (origin.file && !document.isChanged) {
      const isStillThere = await isOnDisk(origin.file);
      if (isStillThere) return true;
    }
    if (origin.file && (format === 'ohos' || format === 'preset')) return saveTo(origin.file, format);
    if (!presets.all.some(({ id, builtIn }) => id === origin.presetId && !builtIn) || !origin.presetId)
      return saveAs();
    // The library may hold a newer description, which stays unless it was edited here too.
    const { description } = snapshot.effect;
    const change = description === savedEffect?.description ? {} : { description: description ?? '' };
    await request('library:change', { ids: [origin.presetId], change, effect: snapshot.effect });
    document.markSaved(origin, snapshot);
    notices.tell(`Saved ${origin.name} in the library.`);
    return true;
  }

  async function settleShownVersion(button: 'Save' | 'Save As…'): Promise<boolean> {
    const { otherEffect, version, origin } = document;
    const what = otherEffect ? `version ${version} of ${origin.name}` : origin.name;
    const answer = await ask(`Save the changes to ${what}?`, 'They are lost if you do not.', [
      button,
      "Don't save",
    ]);
    if (answer !== button) return answer !== undefined;
    const isSaved = await (button === 'Save' ? save() : saveAs());
    // An edit can be made while a large file is written.
    if (isSaved && document.isEdited) return settleShownVersion('Save');
    return isSaved;
  }

  /** Whether the open effect may be replaced or closed. It asks if that would lose work. */
  async function mayLeave(): Promise<boolean> {
    if (document.isEdited) {
      const isSettled = await settleShownVersion('Save');
      if (!isSettled) return false;
    }
    if (!document.isOtherUnsaved) return true;
    document.switchTo(document.version === 'A' ? 'B' : 'A');
    // Save would write it over the first.
    return settleShownVersion('Save As…');
  }

  return { save, saveAs, mayLeave };
});
