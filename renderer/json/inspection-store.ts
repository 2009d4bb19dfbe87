import { until } from '@vueuse/core';
import { defineStore, storeToRefs } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { describeLoss, isLossless } from '../../common/effect/loss';
import { offsetOf } from '../../common/formats/json/locate';
import type { Inspection } from '../../common/formats/ohos/inspect';
import { isDeviceFormat, type Problem } from '../../common/formats/parsed-file';
import { afterFrame } from '../after-frame';
import { useEditor } from '../editor/editor-store';
import { type Notice, useNotices } from '../status/notices-store';
import { type Snapshot, useDocument } from '../tabs/document';
import { useSetting } from '../window/settings-store';
import { JobRunner } from '../worker/job-runner';

/** The open effect as OpenHarmony JSON, and what a phone would say to it. */
export const useSource = defineStore('source', () => {
  const document = useDocument();
  const editor = useEditor();
  const notices = useNotices();
  const sidePane = useSetting('sidePane');
  const inspector = new JobRunner();
  const fitter = new JobRunner();
  const inspection = shallowRef<Inspection>();
  const inspected = shallowRef<Snapshot>();
  const { halfTyped } = storeToRefs(document);
  /** Where the JSON pane should put its cursor. */
  const destination = shallowRef<{ offset: number }>();

  const isCurrent = computed(() => inspected.value === document.snapshot && !halfTyped.value);
  /** While the effect is as it is on disk, the file's own bytes have the last word. */
  const file = computed(() => (document.isChanged ? undefined : document.origin.parsed));
  const isAccepted = computed(() =>
    file.value && isDeviceFormat(file.value.format) ? file.value.deviceValid : inspection.value?.deviceValid,
  );
  const isFileShown = computed(() => file.value?.format === 'ohos' && document.snapshot.text !== undefined);
  const fileProblems = computed(() => (isFileShown.value ? [] : (file.value?.problems ?? [])));
  const problems = computed(() => {
    if (halfTyped.value) return halfTyped.value.problems;
    if (isFileShown.value) return file.value?.problems ?? [];
    return isAccepted.value ? [] : (inspection.value?.problems ?? []);
  });

  /** A newer edit waits for the inspection under way, since cancelling would start the worker anew each time. */
  let isInspecting = false;
  async function inspect(): Promise<void> {
    const { snapshot } = document;
    if (isInspecting || inspected.value === snapshot) return;
    isInspecting = true;
    const job =
      snapshot.text === undefined
        ? inspector.run('inspectEffect', snapshot.effect)
        : inspector.run('inspectText', snapshot.text);
    const result = await job.finally(() => (isInspecting = false));
    if (result && snapshot === document.snapshot) {
      inspection.value = result;
      inspected.value = snapshot;
    } else if (result) await inspect();
  }

  async function type(text: string): Promise<void> {
    const before = document.snapshot;
    const result = await inspector.run('inspectText', text);
    if (!result || before !== document.snapshot) return;
    if (!result.effect) {
      halfTyped.value = result;
      return;
    }
    const snapshot = { effect: result.effect, text };
    inspection.value = result;
    inspected.value = snapshot;
    halfTyped.value = undefined;
    document.commit(snapshot, 'typing');
  }

  /** It waits for the effect's own inspection, which would cancel it. */
  async function restoreTyped(text: string): Promise<void> {
    await until(() => inspected.value === document.snapshot).toBe(true);
    await type(text);
  }

  function eventsIn(fromOffset: number, toOffset: number): number[] {
    return (inspection.value?.spans ?? []).flatMap(([from, to], index) =>
      isCurrent.value && from <= toOffset && to >= fromOffset ? index : [],
    );
  }

  /** Selects the problem's event. One that belongs to no event is shown in the JSON. */
  function goTo(problem: Problem): void {
    const offset = offsetOf((halfTyped.value ?? inspection.value)?.text ?? '', problem);
    const events = eventsIn(offset, offset);
    if (events.length > 0) editor.select(events);
    else sidePane.value = 'json';
    destination.value = { offset };
  }

  /** The action would undo the wrong step after that. */
  function tellUntilNextEdit(message: string, action: Notice['action']): void {
    const notice = notices.tell(message, action);
    watch(
      () => document.snapshot,
      () => notices.dismiss(notice),
      { once: true },
    );
  }

  async function fit(): Promise<void> {
    const { effect, snapshot } = document;
    const fitted = await fitter.run('export', effect, 'ohos', '');
    if (!fitted || snapshot !== document.snapshot) return;
    editor.select([]);
    document.commit({ effect: fitted.result });
    tellUntilNextEdit(
      isLossless(fitted.loss) ? 'Fitted, and nothing was lost.' : `Fitted. ${describeLoss(fitted.loss)}`,
      { label: 'Undo', run: document.undo },
    );
  }

  watch(
    [() => document.snapshot, () => document.openings],
    ([snapshot, openings], [, openingsBefore]) => {
      const text = halfTyped.value?.text;
      if (snapshot !== inspected.value) halfTyped.value = undefined;
      if (text !== undefined && !halfTyped.value && openings === openingsBefore)
        notices.tell('The unfinished JSON was replaced.', {
          label: 'Bring it back',
          run: () => restoreTyped(text),
        });
      afterFrame(inspect);
    },
    { immediate: true },
  );

  return {
    inspection,
    halfTyped,
    destination,
    isCurrent,
    isAccepted,
    problems,
    fileProblems,
    type,
    restoreTyped,
    eventsIn,
    goTo,
    fit,
  };
});
