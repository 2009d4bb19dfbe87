import { watchThrottled } from '@vueuse/core';
import { computed, watch } from 'vue';
import { unreadableFile } from '../../common/formats/read-any-format';
import { EXAMPLE_NAMES } from '../../common/ipc/commands';
import type { UnsavedWork } from '../../common/ipc/contract';
import { useSource } from '../json/inspection-store';
import { usePresets } from '../library/presets-store';
import { unsavedWork } from '../start-state';
import { useNotices } from '../status/notices-store';
import { useDocument } from './document';
import { useOpening } from './opening';

const KEEP_PERIOD_MS = 400;

/** Opens the first effect, and from then on keeps main told of the open one. */
export function useDocumentLink(): void {
  const { request } = window.lab;
  const document = useDocument();
  const opening = useOpening();
  const presets = usePresets();
  const source = useSource();
  const openPreset = computed(() => presets.all.find(({ id }) => id === document.origin.presetId));
  let knownPreset = { id: unsavedWork?.presetId, hash: unsavedWork?.storedHash };

  if (unsavedWork) {
    const { effect, otherEffect, format, labels, halfTypedText, storedHash, ...origin } = unsavedWork;
    document.recover(effect, otherEffect, {
      ...origin,
      parsed: format && { ...unreadableFile(''), problems: [], format, labels },
    });
    if (halfTypedText !== undefined) void source.restoreTyped(halfTypedText);
    useNotices().tell(`Your unsaved work on ${origin.name} is back.`);
  } else void opening.openExample(EXAMPLE_NAMES[0]);

  function workToKeep(): UnsavedWork | undefined {
    if (!document.hasUnsavedWork) return undefined;
    const { effect, otherEffect, halfTyped } = document;
    const { parsed, ...origin } = document.origin;
    return {
      ...origin,
      format: parsed?.format,
      labels: parsed?.labels,
      effect,
      otherEffect,
      halfTypedText: halfTyped?.text,
      storedHash: openPreset.value?.hash,
    };
  }

  const atOnce = { immediate: true };
  watch(
    [() => document.origin.name, () => document.hasUnsavedWork],
    ([name, isChanged]) => request('document:status', { name, isChanged }),
    atOnce,
  );
  watch(
    () => document.origin.file?.path,
    (path) => request('document:follow', { path }),
    atOnce,
  );
  watchThrottled(workToKeep, (work) => void request('document:keep', { work }), {
    throttle: KEEP_PERIOD_MS,
    trailing: true,
  });
  watch(openPreset, (preset) => {
    if (!preset) return;
    const hasChanged = preset.id === knownPreset.id && preset.hash !== (knownPreset.hash ?? preset.hash);
    knownPreset = preset;
    if (hasChanged) void opening.reloadPreset(preset);
  });
  window.lab.on('file-changed', () => void opening.reloadFile());
  window.lab.on('open-example', (name) => void opening.openExample(name));
}
