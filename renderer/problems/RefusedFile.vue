<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../../common/language/translate';
import { openRead } from '../files/open-files';
import { type ReadFile, useReading } from '../tabs/reading-store';
import ProblemList from './ProblemList.vue';

const { read } = defineProps<{ read: ReadFile }>();
const reading = useReading();
const canOpen = computed(() => read.parsed.effect !== undefined);
</script>

<template>
  <div class="refused stack" role="alert">
    <strong class="prose">{{ t`${read.file.name} was not opened` }}</strong>
    <div class="row">
      <button v-if="canOpen" type="button" class="button" @click="openRead(read)">
        {{ t`Open anyway` }}
      </button>
      <button type="button" class="button" @click="reading.forget(read.file)">{{ t`Dismiss` }}</button>
    </div>
    <ProblemList :problems="read.parsed.problems" />
  </div>
</template>

<style scoped>
.refused {
  padding: 10px;
  border-radius: 8px;
  background: var(--bad-soft);
}

strong {
  font-weight: 600;
}
</style>
