<script setup lang="ts">
import { t } from '../../common/language/translate';
import { describeFigures } from '../../common/playback/progress';
import { usePlayBar } from './play-bar-store';

const playBar = usePlayBar();
</script>

<template>
  <p class="small muted figures">
    <template v-if="playBar.figures">{{ describeFigures(playBar.figures) }}</template>
    <template v-else-if="playBar.pass > 0">{{ t`Pass ${playBar.pass + 1}` }}</template>
  </p>
</template>

<style scoped>
p {
  padding-right: 6px;
}
</style>
