<script setup lang="ts">
import { Pause, Play, Repeat, Square } from '@lucide/vue';
import { MAX_COUNT } from '../../common/playback/program';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { useSetting } from '../window/settings-store';
import PositionControl from './PositionControl.vue';
import { usePlayBar } from './play-bar-store';

const playBar = usePlayBar();
const isWithoutHd = useSetting('withoutHd');
</script>

<template>
  <section class="play-bar" aria-label="Playback">
    <div class="row">
      <button type="button" class="button primary" title="Space" @click="playBar.toggle">
        <component :is="playBar.isPlaying ? Pause : Play" />{{ playBar.isPlaying ? 'Pause' : 'Play' }}
      </button>
      <IconButton class="stop" label="Stop" shortcut="Esc" :icon="Square" @click="playBar.stop" />
      <IconButton
        label="Loop"
        :icon="Repeat"
        :aria-pressed="playBar.isLooping"
        @click="playBar.loop(playBar.isLooping ? undefined : 'all')"
      />
      <PositionControl />
    </div>
    <div class="options row small muted">
      <label class="row">
        Strength
        <input v-model.number="playBar.strength" type="range" aria-label="Strength" min="1" max="100" />
        <span class="percent figures">{{ playBar.strength }} %</span>
      </label>
      <label class="row">
        Count
        <NumberField
          v-model="playBar.count"
          label="Count"
          :min="1"
          :max="MAX_COUNT"
          :disabled="playBar.isLooping"
        />
      </label>
      <label class="row" title="Play and chart what a phone without HD haptics makes of the effect">
        <input v-model="isWithoutHd" type="checkbox" />As a phone without HD
      </label>
    </div>
  </section>
</template>

<style scoped>
.play-bar {
  display: grid;
  flex: none;
  gap: 6px;
  padding: 10px 16px 8px;
  border-top: 1px solid var(--line);
}

.primary {
  width: 80px;
}

.options {
  gap: clamp(8px, 1vw, 14px);
  height: 28px;
}

.options label {
  flex: none;
  gap: 6px;
}

.options [type='range'] {
  width: clamp(56px, 5.6vw, 110px);
}

.options [type='number'] {
  width: 46px;
  height: 24px;
  color: var(--text);
}

.percent {
  width: 36px;
}

.stop :deep(svg) {
  fill: currentColor;
  scale: 0.8;
}
</style>
