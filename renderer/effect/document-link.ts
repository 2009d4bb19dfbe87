import { watchThrottled } from '@vueuse/core';
import { watch } from 'vue';
import { failedReading } from '../../common/formats/read';
import { EXAMPLE_NAMES } from '../../common/ipc/commands';
import type { UnsavedWork } from '../../common/ipc/contract';
import { unsavedWork } from '../start-state';
import { useDocument } from '../stores/document';
import { useNotices } from '../stores/notices';
import { useOpening } from '../stores/opening';

const KEEP_PERIOD_MS = 400;

/** Opens the first effect, and from then on keeps main told of the open one. */
export function useDocumentLink(): void {
  const { request } = window.lab;
  const [document, opening] = [useDocument(), useOpening()];

  if (unsavedWork) {
    const { effect, otherEffect, format, labels, ...origin } = unsavedWork;
    document.recover(effect, otherEffect, {
      ...origin,
      reading: format && { ...failedReading(''), problems: [], format, labels },
    });
    useNotices().tell(`Your unsaved work on ${origin.name} is back.`);
  } else void opening.openExample(EXAMPLE_NAMES[0]);

  function workToKeep(): UnsavedWork | undefined {
    const {
      effect,
      otherEffect,
      origin: { reading, ...origin },
    } = document;
    return document.hasUnsavedWork
      ? { ...origin, format: reading?.format, labels: reading?.labels, effect, otherEffect }
      : undefined;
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
  window.lab.on('file-changed', () => void opening.reload());
  window.lab.on('open-example', (name) => void opening.openExample(name));
}
