<script setup lang="ts">
import { Pause, Play, Repeat, Square } from '@lucide/vue';
import { PLAY_AS } from '../../common/formats/play-as-names';
import { t } from '../../common/language/translate';
import { MAX_COUNT } from '../../common/playback/program';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { usePlayAs } from './play-as-store';
import { usePlayBar } from './play-bar-store';
import PlayTime from './PlayTime.vue';

const playBar = usePlayBar();
const playAs = usePlayAs();
</script>

<template>
  <section class="play-bar row" :aria-label="t`Playback`">
    <button type="button" class="button primary" :title="t`Space`" @click="playBar.toggle">
      <component :is="playBar.isPlaying ? Pause : Play" /><span class="words">{{
        playBar.isPlaying ? t`Pause` : t`Play`
      }}</span>
    </button>
    <IconButton class="stop" :label="t`Stop`" shortcut="Esc" :icon="Square" @click="playBar.stopAll" />
    <IconButton
      :label="t`Loop`"
      :icon="Repeat"
      :aria-pressed="playBar.isLooping"
      @click="playBar.toggleLoop"
    />
    <PlayTime />
    <div class="options row small muted">
      <label class="row" :title="t`How many times it plays`">
        <span class="words">{{ t`Count` }}</span><span class="times" aria-hidden="true">×</span>
        <NumberField
          v-model="playBar.count"
          :label="t`Count`"
          :min="1"
          :max="MAX_COUNT"
          :disabled="playBar.isLooping"
        />
      </label>
      <label class="row" :title="t`Strength`">
        <span class="words">{{ t`Strength` }}</span>
        <input v-model.number="playBar.strength" type="range" :aria-label="t`Strength`" min="1" max="100" />
        <span class="percent figures">{{ playBar.strength }} %</span>
      </label>
      <select
        v-model="playAs.target"
        :aria-label="t`Play as`"
        :title="t`Play and chart it as designed, or as a phone would play it`"
      >
        <option v-for="(label, target) in PLAY_AS" :key="target" :value="target">{{ label }}</option>
      </select>
    </div>
  </section>
</template>

<style scoped>
.play-bar {
  flex: none;
  flex-wrap: wrap;
  gap: 4px 2px;
  padding: 7px 10px;
  border-top: 1px solid var(--line);
}

.primary {
  width: 80px;
  margin-right: 4px;
}

.options {
  gap: 14px;
}

.options label {
  flex: none;
  gap: 6px;
}

.options [type='range'] {
  width: 96px;
}

.options [type='number'],
.options select {
  height: 24px;
  padding: 0 4px;
  color: var(--text);
}

.options [type='number'] {
  width: 38px;
  text-align: center;
}

.percent {
  width: 35px;
}

.times {
  display: none;
}

.stop :deep(svg) {
  fill: currentColor;
  scale: 0.8;
}

@container (width < 720px) {
  .primary {
    width: 40px;
  }

  .options,
  .options label {
    gap: 4px;
  }

  .options [type='range'] {
    width: 56px;
  }

  .times {
    display: inline;
  }

  .options select {
    max-width: 104px;
    text-overflow: ellipsis;
  }
}

@container (width < 500px) {
  .percent {
    display: none;
  }
}
</style>
