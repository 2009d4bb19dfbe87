<script setup lang="ts">
import { t } from '../../common/language/translate';
import { MAX_SOUND_OFFSET_MS } from '../../common/playback/audio-voice';
import type { SoundSummary } from '../../common/sound/sound';
import SliderField from '../controls/SliderField.vue';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useAnalysis } from './analysis-store';
import { useTabSound } from './tab-sound-store';

defineProps<{ summary: SoundSummary }>();
const sound = useTabSound();
const analysis = useAnalysis();
const playBar = usePlayBar();

const CUTS = [
  { key: 'lowCutHz', label: t`Low cut`, choicesHz: [40, 80, 160, 300, 600, 1200, 2500] },
  { key: 'highCutHz', label: t`High cut`, choicesHz: [8000, 4000, 2000, 1000, 500, 250, 120] },
] as const;
const hzIn = ({ target }: Event): number | undefined =>
  Number((target as HTMLSelectElement).value) || undefined;
</script>

<template>
  <section class="stack" :aria-label="t`Sound`">
    <div>
      <SliderField
        :label="t`Sensitivity`"
        :min="0"
        :max="100"
        :model-value="analysis.settings.sensitivity"
        @update:model-value="analysis.analyse({ sensitivity: $event })"
      />
      <SliderField
        :label="t`Detail`"
        :min="0"
        :max="100"
        :model-value="analysis.settings.detail"
        @update:model-value="analysis.analyse({ detail: $event })"
      />
      <SliderField
        :label="t`Effect strength`"
        unit="%"
        :min="10"
        :max="200"
        :step="5"
        :model-value="analysis.settings.strength"
        @update:model-value="analysis.analyse({ strength: $event })"
      />
    </div>
    <label v-if="summary.hasTwoChannels" class="row">
      <input
        type="checkbox"
        :checked="analysis.settings.isStereo"
        @change="analysis.analyse({ isStereo: !analysis.settings.isStereo })"
      />{{ t`Left and right from stereo` }}
    </label>
    <div class="row">
      <label v-for="{ key, label, choicesHz } in CUTS" :key class="cut grow small muted">
        {{ label }}
        <select :value="analysis.settings[key] ?? 0" @change="analysis.analyse({ [key]: hzIn($event) })">
          <option :value="0">{{ t`Off` }}</option>
          <option
            v-for="hz in new Set([...choicesHz, analysis.settings[key] ?? choicesHz[0]])"
            :key="hz"
            :value="hz"
          >
            {{ hz }} Hz
          </option>
        </select>
      </label>
    </div>
    <button type="button" class="button" @click="analysis.analyse({})">
      {{ playBar.loopRange ? t`Analyse the looped range` : t`Analyse the whole sound` }}
    </button>
    <p class="small muted">
      {{
        playBar.loopRange
          ? t`These replace the events in the looped range.`
          : t`These replace every event. Loop a range to replace only that.`
      }}
    </p>
    <label class="row"><input v-model="sound.isHeard" type="checkbox" />{{ t`Play the sound too` }}</label>
    <SliderField
      v-if="sound.isHeard"
      v-model="sound.offsetMs"
      :label="t`Sound offset`"
      unit="ms"
      :min="-MAX_SOUND_OFFSET_MS"
      :max="MAX_SOUND_OFFSET_MS"
      :step="5"
    />
  </section>
</template>

<style scoped>
section {
  padding-bottom: 10px;
  border-bottom: 1px solid var(--line);
}

.cut {
  display: grid;
  flex-basis: 0;
  gap: 3px;
}

.cut select {
  color: var(--text);
}
</style>
