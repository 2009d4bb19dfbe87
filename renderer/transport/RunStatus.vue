<script setup lang="ts">
import { describeFigures } from '../../common/playback/progress';
import { useTransport } from '../stores/transport';

const transport = useTransport();
</script>

<template>
  <p class="small muted figures">
    <template v-if="transport.figures">{{ describeFigures(transport.figures) }}</template>
    <template v-else-if="transport.pass > 0">Pass {{ transport.pass + 1 }}</template>
  </p>
</template>

<style scoped>
p {
  padding-right: 6px;
}
</style>
