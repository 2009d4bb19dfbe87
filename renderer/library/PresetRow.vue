<script setup lang="ts">
import { Play, Star } from '@lucide/vue';
import { t } from '../../common/language/translate';
import type { PresetSummary } from '../../common/library/preset';
import { formatDuration } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import MiniWaveform from './MiniWaveform.vue';

defineProps<{ preset: PresetSummary }>();
defineEmits<{ play: []; favourite: [] }>();
</script>

<template>
  <div class="preset row" role="row" :title="`${preset.name}\n${preset.description}`">
    <div class="row grow" role="gridcell">
      <MiniWaveform :waveform="preset.waveform" />
      <span class="grow">
        <span class="line clip">{{ preset.name }}</span>
        <span class="line clip small muted">{{
          [formatDuration(preset.endMs), ...preset.tags].join(' · ')
        }}</span>
      </span>
    </div>
    <div class="actions" role="gridcell" @click.stop @dblclick.stop>
      <IconButton
        v-if="!preset.trashed"
        class="star"
        :class="{ on: preset.favourite }"
        :label="
          preset.favourite ? t`Remove ${preset.name} from favourites` : t`Add ${preset.name} to favourites`
        "
        :icon="Star"
        tabindex="-1"
        @click="$emit('favourite')"
      />
      <IconButton :label="t`Play ${preset.name}`" :icon="Play" tabindex="-1" @click="$emit('play')" />
    </div>
  </div>
</template>

<style scoped>
.preset {
  gap: 0;
  height: 36px;
  margin: 0 6px;
  padding-left: 6px;
  border-radius: 6px;
  line-height: 1.25;
}

.preset:hover {
  background: var(--hover);
}

.preset[aria-selected='true'] {
  background: var(--accent-soft);
}

.line {
  display: block;
}

.actions {
  display: flex;
}

.star {
  width: 24px;
}

.preset:not(:hover, [aria-selected='true']) .star:not(.on) {
  width: 0;
  visibility: hidden;
}

.star.on :deep(svg) {
  color: var(--accent);
  fill: currentColor;
}
</style>
