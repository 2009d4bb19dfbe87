<script setup lang="ts">
import { CircleX, Info, TriangleAlert } from '@lucide/vue';
import { placeOf, type Problem } from '../../common/formats/reading';

defineProps<{ problems: Problem[] }>();
const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };
</script>

<template>
  <ul class="stack">
    <li v-for="(problem, index) in problems" :key="index">
      <component
        :is="ICONS[problem.severity]"
        :class="problem.severity"
        role="img"
        :aria-label="problem.severity"
        aria-hidden="false"
      />
      <p class="prose">
        <span class="place muted small">{{ placeOf(problem) }}: </span>{{ problem.message }}
      </p>
    </li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  gap: 8px;
}

svg {
  margin-top: 1px;
}

.place {
  display: block;
}
</style>
