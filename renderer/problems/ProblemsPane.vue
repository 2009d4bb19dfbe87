<script setup lang="ts">
import { CircleCheck, CircleX, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { isDeviceFormat } from '../../common/formats/parsed-file';
import { t } from '../../common/language/translate';
import { useInspection } from '../json/inspection-store';
import { useReading } from '../tabs/reading-store';
import { useTabs } from '../tabs/tabs-store';
import LimitMeters from './LimitMeters.vue';
import ProblemList from './ProblemList.vue';
import RefusedFile from './RefusedFile.vue';

const tabs = useTabs();
const inspection = useInspection();
const reading = useReading();

const standing = computed(() => inspection.verdict.standing);
const headline = computed(() => {
  const { origin, effect } = tabs.active;
  if (standing.value === 'unknown' || effect.events.length === 0 || inspection.halfTyped) return undefined;
  const isOhosFile = origin.parsed !== undefined && isDeviceFormat(origin.parsed.format);
  if (standing.value === 'warned')
    return { text: t`A phone accepts this, with warnings`, icon: TriangleAlert, tone: 'warning' };
  if (standing.value === 'accepted')
    return {
      text: isOhosFile ? t`A phone accepts this` : t`Its export fits a phone`,
      icon: CircleCheck,
      tone: 'good',
    };
  return {
    text: isOhosFile ? t`A phone refuses this` : t`Over the limits of a phone`,
    icon: CircleX,
    tone: 'error',
  };
});
</script>

<template>
  <section class="problems" :aria-label="t`Problems`">
    <header class="pane-head">
      <h2>{{ t`Will a phone take it?` }}</h2>
    </header>
    <div class="body stack" tabindex="0" role="group" :aria-label="t`Limits and problems`">
      <RefusedFile v-for="read in reading.refused" :key="read.file.path" :read />
      <p v-if="headline" class="verdict row" :class="headline.tone">
        <component :is="headline.icon" />{{ headline.text }}
      </p>
      <LimitMeters />
      <p v-if="inspection.halfTyped" class="small warning">
        {{ t`The JSON cannot be read yet, so the effect stays as it was.` }}
      </p>
      <button
        v-else-if="standing === 'refused' || standing === 'warned'"
        type="button"
        class="button"
        @click="inspection.fit"
      >
        {{ t`Fit for OpenHarmony` }}
      </button>
      <ProblemList
        v-if="inspection.verdict.problems.length"
        :problems="inspection.verdict.problems"
        :go-to="inspection.goTo"
      />
      <template v-if="inspection.verdict.fileProblems.length">
        <h3 class="caption">{{ t`In the file` }}</h3>
        <ProblemList :problems="inspection.verdict.fileProblems" />
      </template>
    </div>
  </section>
</template>

<style scoped>
.problems {
  display: flex;
  flex-direction: column;
  min-height: 0;
  max-height: 45%;
  border-top: 1px solid var(--line);
}

.problems:has(.refused) {
  max-height: 75%;
}

.body {
  padding: 0 12px 12px;
  overflow-y: auto;
}

.body > * {
  flex: none;
}

.verdict {
  gap: 6px;
  font-weight: 500;
}

/* In a short pane the verdict speaks for the heading. */
@container (height < 420px) {
  .pane-head {
    height: 8px;
    overflow: hidden;
    opacity: 0;
  }

  .body {
    gap: 4px;
    padding-bottom: 6px;
  }
}
</style>
