<script setup lang="ts">
import { MAX_SOUND_OFFSET_MS } from '../../common/playback/audio-voice';
import type { SoundSummary } from '../../common/sound/sound';
import SliderField from '../controls/SliderField.vue';
import { useTabSound } from './tab-sound-store';

defineProps<{ summary: SoundSummary }>();
const sound = useTabSound();
</script>

<template>
  <section class="stack" aria-label="Sound">
    <p v-for="warning in summary.warnings" :key="warning" class="small warning">{{ warning }}</p>
    <div>
      <SliderField
        label="Sensitivity"
        :min="0"
        :max="100"
        :model-value="sound.analysis.sensitivity"
        @update:model-value="sound.analyse({ sensitivity: $event })"
      />
      <SliderField
        label="Detail"
        :min="0"
        :max="100"
        :model-value="sound.analysis.detail"
        @update:model-value="sound.analyse({ detail: $event })"
      />
      <SliderField
        label="Effect strength"
        unit="%"
        :min="10"
        :max="200"
        :step="5"
        :model-value="sound.analysis.strength"
        @update:model-value="sound.analyse({ strength: $event })"
      />
    </div>
    <label v-if="summary.hasTwoChannels" class="row">
      <input
        type="checkbox"
        :checked="sound.analysis.isStereo"
        @change="sound.analyse({ isStereo: !sound.analysis.isStereo })"
      />Left and right from stereo
    </label>
    <p class="small muted">These make the effect anew. Undo brings your edits back.</p>
    <label class="row"><input v-model="sound.isHeard" type="checkbox" />Play the sound too</label>
    <SliderField
      v-if="sound.isHeard"
      v-model="sound.offsetMs"
      label="Sound offset"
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
</style>
