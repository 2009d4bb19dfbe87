import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Effect } from '../../common/effect/effect';
import { Signal } from '../../common/effect/signal';
import { isDeviceFormat } from '../../common/formats/parsed-file';
import type { OhosFile } from '../../common/formats/play-as';
import type { PlayAs } from '../../common/formats/play-as-names';
import { newQueue } from '../../common/queue';
import { useNotices } from '../core/notices-store';
import { useSettings } from '../core/settings-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { JobRunner } from '../worker/job-runner';

interface Worked {
  tab: Tab;
  design: Effect;
  target: PlayAs;
  played: Effect;
}

function ohosFileOf({ origin: { parsed }, fileAsRead }: Tab): OhosFile | undefined {
  if (!parsed?.deviceValid || !isDeviceFormat(parsed.format)) return undefined;
  return { format: parsed.format, hePatterns: fileAsRead?.hePatterns };
}

/** What Play plays: the shown effect, as designed or as a phone would play it. */
export const usePlayAs = defineStore('play-as', () => {
  const tabs = useTabs();
  const settings = useSettings();
  const notices = useNotices();
  const runner = new JobRunner();
  const inTurn = newQueue();
  const worked = shallowRef<Worked>();

  const target = computed({
    get: (): PlayAs => (settings.current.withoutHd ? 'ohos-without-hd' : settings.current.playAs),
    set(chosen) {
      const withoutHd = chosen === 'ohos-without-hd';
      void settings.update({ withoutHd, playAs: withoutHd ? 'designed' : chosen });
    },
  });
  /** Until an edit has been worked through, the tab's last result stands. */
  const ofTab = computed(() =>
    target.value !== 'designed' && worked.value?.tab === tabs.active ? worked.value : undefined,
  );
  const isCurrent = computed(
    () =>
      target.value === 'designed' ||
      (ofTab.value?.design === tabs.active.effect && ofTab.value.target === target.value),
  );
  const played = computed(() => ofTab.value?.played ?? tabs.active.effect);
  const signal = computed(() => (ofTab.value ? new Signal(played.value) : tabs.active.signal));

  async function work(): Promise<void> {
    while (!isCurrent.value) {
      const job = { tab: tabs.active, design: tabs.active.effect, target: target.value };
      const result = await runner.run('playedAs', job.design, job.target, ohosFileOf(job.tab));
      if (result) worked.value = { ...job, played: result };
    }
  }

  const catchUp = (): Promise<void> => inTurn(work);
  watch([() => tabs.active, () => tabs.active.effect, target], () => notices.attempt('play-as', catchUp), {
    immediate: true,
  });

  return { target, isCurrent, played, signal, catchUp };
});
