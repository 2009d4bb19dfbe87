import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { type Effect, timedEffect } from '../../common/effect/effect';
import { failedReading, readHapticFile } from '../../common/formats/read';
import { FORMAT_NAMES, type Reading } from '../../common/formats/reading';
import type { ExampleName } from '../../common/ipc/commands';
import type { FileRef } from '../../common/ipc/contract';
import type { PresetSummary } from '../../common/library/preset';
import { messageOf } from '../../common/text';
import { EXAMPLES } from '../effect/examples';
import { JobRunner } from '../worker/job-runner';
import { type Origin, useDocument } from './document';
import { usePresets } from './presets';
import { useTransport } from './transport';

/** The ways in which an effect comes to be open. A bad file leaves the open one as it is. */
export const useOpening = defineStore('opening', () => {
  const document = useDocument();
  const reader = new JobRunner();
  const pending = shallowRef<FileRef>();
  const refused = shallowRef<{ file: FileRef; reading: Reading }>();

  function cancel(): void {
    reader.cancel();
    pending.value = undefined;
  }

  function show(effect: Effect, origin: Origin): void {
    cancel();
    refused.value = undefined;
    document.open(effect, origin);
  }

  function showReading(reading: Reading, name: string, file?: FileRef): void {
    if (reading.effect) show(reading.effect, { name, kind: FORMAT_NAMES[reading.format], file, reading });
  }

  async function openFile(file: FileRef): Promise<void> {
    pending.value = file;
    const reading = await window.lab
      .request('files:read', file.path)
      .then((bytes) => (pending.value === file ? reader.run('read', bytes) : undefined))
      .catch((error: unknown) => failedReading(messageOf(error)));
    if (!reading || pending.value !== file) return;
    pending.value = undefined;
    if (reading.effect && !reading.overLimit) showReading(reading, file.name, file);
    else refused.value = { file, reading };
  }

  async function pickFile(): Promise<void> {
    const file = await window.lab.request('files:pick');
    if (file) await openFile(file);
  }

  function openAnyway(): void {
    if (refused.value) showReading(refused.value.reading, refused.value.file.name, refused.value.file);
  }

  function openExample(name: ExampleName): void {
    showReading(readHapticFile(new TextEncoder().encode(EXAMPLES[name])), name);
  }

  async function openPreset({ id, name }: PresetSummary): Promise<void> {
    show(await usePresets().effectOf(id), { name, kind: 'Preset', presetId: id });
  }

  const browse = openPreset;

  async function audition(preset: PresetSummary): Promise<void> {
    await openPreset(preset);
    await useTransport().play();
  }

  function auditionTimed(durationMs: number): Promise<void> {
    show(timedEffect(durationMs), { name: 'Timed vibration', kind: 'Fixed duration' });
    return useTransport().play();
  }

  return {
    pending,
    refused,
    cancel,
    openFile,
    pickFile,
    openAnyway,
    openExample,
    openPreset,
    browse,
    audition,
    auditionTimed,
  };
});
