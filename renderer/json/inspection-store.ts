import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import { describeLoss, isLossless } from '../../common/effect/loss';
import { offsetOf } from '../../common/formats/json/locate';
import type { Inspection } from '../../common/formats/ohos/inspect';
import type { Problem } from '../../common/formats/parsed-file';
import { currentLanguage, t } from '../../common/language/translate';
import type { Snapshot } from '../../common/tabs/packed-history';
import { afterFrame } from '../core/after-frame';
import type { Actions } from '../core/commands';
import { useNotices } from '../core/notices-store';
import { useSetting } from '../core/settings-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { readTypedText } from '../tabs/typed-text';
import { JobRunner } from '../worker/job-runner';
import { verdictOf, type Evidence } from './verdict';

const TYPING_PAUSE_MS = 150;

interface Inspected {
  snapshot: Snapshot;
  /** Of the effect. It is an older one while typed text cannot be read. */
  inspection?: Inspection;
  halfTyped?: Inspection;
  /** For a tab of an HE file, whose limits and problems are not those of the JSON. */
  asHe?: Evidence['asHe'];
}

const formatOf = ({ origin }: Tab): 'ohos' | 'he' => (origin.parsed?.format === 'he' ? 'he' : 'ohos');

/** The shown tab's effect as OpenHarmony JSON, and what a phone would say to it. */
export const useInspection = defineStore('inspection', () => {
  const tabs = useTabs();
  const notices = useNotices();
  const sidePane = useSetting('sidePane');
  const inspector = new JobRunner();
  const fitter = new JobRunner();
  const latest = shallowReactive(new WeakMap<Tab, Inspected>());
  const current = computed(() => latest.get(tabs.active)?.inspection);
  /** Typed JSON whose meaning is not clear. The effect stays as it was meanwhile. */
  const halfTyped = computed(() => (isTyped.value ? latest.get(tabs.active)?.halfTyped : undefined));
  const isTyped = computed(() => tabs.active.snapshot.typedText !== undefined);
  const isCurrent = computed(() => latest.get(tabs.active)?.snapshot === tabs.active.snapshot);
  /** Where the JSON pane should put its cursor. */
  const destination = shallowRef<{ offset: number }>();

  const verdict = computed(() => {
    const { origin, isEdited, snapshot } = tabs.active;
    return verdictOf({
      file: origin.parsed,
      isFileInOurLanguage: (origin.parsed?.language ?? 'en') === currentLanguage(),
      isEdited,
      hasOwnText: snapshot.text !== undefined,
      asJson: current.value,
      asHe: latest.get(tabs.active)?.asHe,
      halfTyped: halfTyped.value,
    });
  });

  async function inspectTab(tab: Tab): Promise<void> {
    const { snapshot } = tab;
    const { effect, text, typedText } = snapshot;
    if (typedText === undefined) {
      const inspection = await (text === undefined
        ? inspector.run('inspectEffect', effect)
        : inspector.run('inspectText', text));
      const asHe =
        formatOf(tab) === 'he' && tab.isEdited ? await inspector.run('checkAsHe', effect) : undefined;
      latest.set(tab, { snapshot, inspection, asHe });
      return;
    }
    const result = await readTypedText(tab, typedText, inspector);
    if (!result) return;
    if (tab.snapshot === snapshot) latest.set(tab, { ...latest.get(tab), snapshot, halfTyped: result });
    else latest.set(tab, { snapshot: tab.snapshot, inspection: result });
  }

  /** A newer edit waits for the inspection under way, since cancelling would start the worker anew each time. */
  let isInspecting = false;
  async function inspect(): Promise<void> {
    if (isInspecting) return;
    isInspecting = true;
    try {
      while (!isCurrent.value) await inspectTab(tabs.active);
    } finally {
      isInspecting = false;
    }
  }

  function eventsIn(fromOffset: number, toOffset: number): number[] {
    const spans = isCurrent.value && !isTyped.value ? (current.value?.spans ?? []) : [];
    return spans.flatMap(([from, to], index) => (from <= toOffset && to >= fromOffset ? index : []));
  }

  /** Selects the problem's event. One that belongs to no event is shown in the JSON. */
  function goTo(problem: Problem): void {
    const offset = offsetOf((halfTyped.value ?? current.value)?.text ?? '', problem);
    const events = eventsIn(offset, offset);
    if (events.length > 0) tabs.active.select(events);
    else sidePane.value = 'json';
    destination.value = { offset };
  }

  async function fit(): Promise<void> {
    const tab = tabs.active;
    const { snapshot } = tab;
    const meantTones =
      (isCurrent.value ? current.value?.meantTones : undefined) ?? tab.fileAsRead?.meantTones;
    const fitted = await fitter.run('fitForOhos', snapshot.effect, formatOf(tab), meantTones);
    if (!fitted || snapshot !== tab.snapshot) return;
    tab.select([]);
    tab.commit({ effect: fitted.effect });
    const message = isLossless(fitted.loss)
      ? t`Fitted, and nothing was lost.`
      : t`Fitted. ${describeLoss(fitted.loss)}`;
    notices.tell(message, { cause: 'edit', action: { label: t`Undo`, run: () => tab.undo() } });
  }

  // Save refuses text that cannot be read, and says so until that has gone.
  watch([isTyped, () => tabs.active], ([isStillTyped, tab], [wasTyped, tabBefore]) => {
    if (wasTyped && (!isStillTyped || tab !== tabBefore)) notices.clear('save');
  });

  let typingTimer: ReturnType<typeof setTimeout> | undefined;
  watch(
    () => tabs.active.snapshot,
    (snapshot, before) => {
      const tab = tabs.active;
      const wasUnreadable = latest.get(tab)?.snapshot === before && before?.typedText !== undefined;
      if (
        wasUnreadable &&
        !isTyped.value &&
        tab.history.past.at(-1) === before &&
        snapshot.text === undefined
      ) {
        const action = { label: t`Bring it back`, run: () => tab.undo() };
        notices.tell(t`The unfinished JSON was replaced.`, { cause: 'edit', action });
      }
      clearTimeout(typingTimer);
      if (isTyped.value) typingTimer = setTimeout(() => void inspect(), TYPING_PAUSE_MS);
      else afterFrame(inspect);
    },
    { immediate: true },
  );

  return { current, halfTyped, destination, isCurrent, verdict, eventsIn, goTo, fit };
});

export const JSON_COMMANDS = {
  fit: () => useInspection().fit(),
  'toggle-json'() {
    const sidePane = useSetting('sidePane');
    sidePane.value = sidePane.value === 'json' ? 'inspector' : 'json';
  },
} satisfies Actions;
