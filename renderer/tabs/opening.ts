import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { type Effect, timedEffect } from '../../common/effect/effect';
import type { ParsedFile } from '../../common/formats/parsed-file';
import { unreadableFile, readHapticFile } from '../../common/formats/read-any-format';
import { withoutExtension } from '../../common/formats/targets';
import type { ExampleName } from '../../common/ipc/commands';
import type { FileRef } from '../../common/ipc/contract';
import type { PresetSummary } from '../../common/library/preset';
import { contentOf } from '../../common/library/summary';
import { DEFAULT_ANALYSIS } from '../../common/sound/sound';
import { messageOf } from '../../common/text';
import { useLibraryWork } from '../library/library-work-store';
import { usePresets } from '../library/presets-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useSound } from '../sound/sound-store';
import { ask } from '../window/ask';
import { useSettings } from '../window/settings-store';
import { JobRunner } from '../worker/job-runner';
import { type Origin, type Snapshot, useDocument } from './document';
import { EXAMPLES } from './examples';
import { originOf } from './origin';
import { useSaving } from './saving';

/** The ways in which an effect comes to be open. A bad file leaves the open one as it is. */
export const useOpening = defineStore('opening', () => {
  const { request } = window.lab;
  const document = useDocument();
  const saving = useSaving();
  const presets = usePresets();
  const playBar = usePlayBar();
  const settings = useSettings();
  const sound = useSound();
  const reader = new JobRunner();
  const pending = shallowRef<FileRef>();
  const pendingPercent = shallowRef<number>();
  window.lab.on('sound-progress', (percent) => (pendingPercent.value = percent));
  const refused = shallowRef<{ file: FileRef; parsed: ParsedFile }>();

  function cancel(): void {
    reader.cancel();
    if (pending.value?.isSound) void request('sound:cancel');
    pending.value = undefined;
  }

  async function show(snapshot: Snapshot, origin: Origin): Promise<boolean> {
    if (document.hasUnsavedWork) {
      const mayLeave = await saving.mayLeave();
      if (!mayLeave) return false;
    }
    cancel();
    refused.value = undefined;
    document.open(snapshot, origin);
    return true;
  }

  async function showParsedFile(parsed: ParsedFile, name: string, file?: FileRef): Promise<void> {
    if (parsed.effect) await show({ effect: parsed.effect, text: parsed.text }, originOf(parsed, name, file));
  }

  /** Gives the parsed file if it is good, and else shows its problems. */
  async function read(file: FileRef): Promise<(ParsedFile & { effect: Effect }) | undefined> {
    pending.value = file;
    const parsed = await request('files:read', file.path)
      .then((bytes) => (pending.value === file ? reader.run('read', bytes, { withSource: true }) : undefined))
      .catch((error: unknown) => unreadableFile(messageOf(error)));
    if (!parsed || pending.value !== file) return undefined;
    pending.value = undefined;
    const { effect } = parsed;
    refused.value = effect && !parsed.overLimit ? undefined : { file, parsed };
    return effect && !refused.value ? { ...parsed, effect } : undefined;
  }

  async function openSound(file: FileRef): Promise<void> {
    pending.value = file;
    pendingPercent.value = 0;
    const loaded = await request('sound:load', { path: file.path, settings: DEFAULT_ANALYSIS }).catch(
      (error: unknown) => {
        if (pending.value === file) refused.value = { file, parsed: unreadableFile(messageOf(error)) };
      },
    );
    if (pending.value !== file) return;
    pending.value = undefined;
    if (!loaded) return request('sound:cancel');
    const isShown = await show(
      { effect: loaded.effect },
      { name: withoutExtension(file.name), kind: 'From a sound' },
    );
    if (!isShown) return request('sound:cancel');
    sound.adopt(loaded.summary);
    await settings.update({ sidePane: 'inspector' });
  }

  /** A folder or a pack holds many effects, so it goes into the library. */
  async function openFile(file: FileRef): Promise<void> {
    if (file.isFolder || /\.zip$/i.test(file.name)) return useLibraryWork().importFiles([file]);
    cancel();
    if (file.isSound) return openSound(file);
    const parsed = await read(file);
    if (parsed) await showParsedFile(parsed, file.name, file);
  }

  async function pickFile(): Promise<void> {
    const file = await request('files:pick');
    if (file) await openFile(file);
  }

  /** A step in the history, so the view stays, and Undo brings back what was there. */
  async function takeOutsideChange(snapshot: Snapshot, origin: Origin): Promise<void> {
    const { openings } = document;
    const question = `${origin.name} has changed on disk.`;
    const detail = 'Loading it replaces your unsaved edits. Undo brings them back.';
    if (document.isEdited) {
      const answer = await ask(question, detail, ['Load it'], 'Keep my edits');
      if (!answer) return;
    }
    if (document.openings !== openings) return;
    document.commit(snapshot);
    document.markSaved(origin);
    if (settings.current.playsOnReload) await playBar.stop().then(playBar.play);
  }

  async function reloadFile(): Promise<void> {
    const { file } = document.origin;
    if (!file) return;
    const parsed = await read({ ...file });
    if (parsed && document.origin.file === file)
      await takeOutsideChange(
        { effect: parsed.effect, text: parsed.text },
        originOf(parsed, file.name, file),
      );
  }

  async function reloadPreset(preset: PresetSummary): Promise<void> {
    const effect = await presets.effectOf(preset.id);
    const { savedEffect, origin } = document;
    const isOwnSave = savedEffect && contentOf(savedEffect) === contentOf(effect);
    if (!isOwnSave && origin.presetId === preset.id)
      await takeOutsideChange({ effect }, presetOrigin(preset));
  }

  async function openAnyway(): Promise<void> {
    if (!refused.value) return;
    const { parsed, file } = refused.value;
    await showParsedFile(parsed, file.name, file);
  }

  const openExample = (name: ExampleName): Promise<void> =>
    showParsedFile(readHapticFile(new TextEncoder().encode(EXAMPLES[name]), { withSource: true }), name);
  const openNew = (): Promise<boolean> =>
    show({ effect: { events: [] } }, { name: 'Untitled', kind: 'New effect' });
  const presetOrigin = ({ id, name }: PresetSummary): Origin => ({ name, kind: 'Preset', presetId: id });
  const openPreset = async (preset: PresetSummary): Promise<boolean> =>
    show({ effect: await presets.effectOf(preset.id) }, presetOrigin(preset));

  /** Looking through presets never asks, so with unsaved work it leaves the open effect where it is. */
  async function browse(preset: PresetSummary): Promise<void> {
    if (!document.hasUnsavedWork) await openPreset(preset);
  }

  async function playBeside(effect: Effect, origin: Origin): Promise<void> {
    if (document.hasUnsavedWork) return request('engine:preview', effect);
    await show({ effect }, origin);
    await playBar.play();
  }

  const audition = async (preset: PresetSummary): Promise<void> =>
    playBeside(await presets.effectOf(preset.id), presetOrigin(preset));
  const auditionTimed = (durationMs: number): Promise<void> =>
    playBeside(timedEffect(durationMs), { name: 'Timed vibration', kind: 'Fixed duration' });

  return {
    pending,
    pendingPercent,
    refused,
    cancel,
    openFile,
    pickFile,
    reloadFile,
    reloadPreset,
    openAnyway,
    openExample,
    openNew,
    openPreset,
    browse,
    audition,
    auditionTimed,
  };
});
