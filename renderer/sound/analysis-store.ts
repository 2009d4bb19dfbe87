import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { replacedWithin, touches } from '../../common/edit/ranges';
import { type HapticEvent, MAX_EFFECT_MS } from '../../common/effect/effect';
import type { TimeRange } from '../../common/effect/outline';
import { t } from '../../common/language/translate';
import { contentOf } from '../../common/library/summary';
import type { AnalysisSettings } from '../../common/sound/sound';
import { useNotices } from '../core/notices-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';

interface AnalysisJob {
  tab: Tab;
  settings: AnalysisSettings;
  range: TimeRange;
}

const WHOLE: TimeRange = { fromMs: 0, toMs: MAX_EFFECT_MS };

/** What the settings make of the tab's sound, on the effect's clock and within the range. Undefined if the sound is closed meanwhile. */
async function eventsFor(
  { tab, range }: AnalysisJob,
  settings: AnalysisSettings,
): Promise<HapticEvent[] | undefined> {
  const path = tab.soundFile?.path ?? '';
  const effect = await window.lab.request('sound:analyse', { path, settings }).catch(() => undefined);
  const moved = effect?.events.map((event) => ({ ...event, startMs: event.startMs - tab.mediaOffsetMs }));
  return moved && replacedWithin({ events: [] }, moved, range).events;
}

/** Makes the shown tab's effect of its sound: all of it, or only the range that loops. */
export const useAnalysis = defineStore('analysis', () => {
  const tabs = useTabs();
  const playBar = usePlayBar();
  const notices = useNotices();
  /** What the sliders say, until the analysis has caught up with them. */
  const wanted = shallowRef<AnalysisJob>();
  const settings = computed(() =>
    wanted.value?.tab === tabs.active ? wanted.value.settings : tabs.active.analysis,
  );
  /** The events that an analysis left, and the range in which they are all its own. */
  const untouched = new WeakMap<HapticEvent[], TimeRange>();

  async function hasHandEdits(job: AnalysisJob): Promise<boolean> {
    const { tab, range } = job;
    const { events } = tab.effect;
    const known = untouched.get(events);
    if (known && known.fromMs <= range.fromMs && known.toMs >= range.toMs) return false;
    if (!events.some((event) => touches(event, range))) return false;
    const present = replacedWithin({ events: [] }, events, range);
    const analysed = await eventsFor(job, tab.analysis);
    return contentOf(present) !== contentOf({ events: analysed ?? [] });
  }

  async function carryOut(job: AnalysisJob): Promise<void> {
    const { tab, range } = job;
    const replacesEdits = await hasHandEdits(job);
    const events = await eventsFor(job, job.settings);
    if (!events) return;
    const effect = replacedWithin(tab.effect, events, range);
    untouched.set(effect.events, range);
    tab.select([]);
    tab.commit({ effect, analysis: job.settings }, 'analysis');
    if (replacesEdits) {
      const message =
        range === WHOLE
          ? t`The analysis replaced your own edits. Undo brings them back.`
          : t`The analysis replaced your own edits in the range. Undo brings them back.`;
      notices.tell(message, { cause: 'analysis' });
    }
  }

  /** While a slider moves, one analysis runs at a time, and the last has the last value. */
  async function analyse(change: Partial<AnalysisSettings>): Promise<void> {
    const isUnderWay = wanted.value !== undefined;
    const { loopRange } = playBar;
    const range = loopRange
      ? { fromMs: Math.round(loopRange.fromMs), toMs: Math.round(loopRange.toMs) }
      : WHOLE;
    wanted.value = { tab: tabs.active, settings: { ...settings.value, ...change }, range };
    if (isUnderWay) return;
    while (wanted.value) {
      const job: AnalysisJob = wanted.value;
      await carryOut(job);
      if (wanted.value === job) wanted.value = undefined;
    }
  }

  return { settings, analyse };
});
