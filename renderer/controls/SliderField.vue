<script setup lang="ts">
const { step = 1, unit = '' } = defineProps<{
  label: string;
  min: number;
  max: number;
  step?: number;
  unit?: string;
}>();
const value = defineModel<number>({ required: true });
</script>

<template>
  <label class="slider">
    <span class="clip">{{ label }}</span>
    <input v-model.number="value" type="range" :aria-label="label" :min :max :step />
    <span class="figures muted">{{ value }} {{ unit }}</span>
  </label>
</template>

<style scoped>
.slider {
  display: grid;
  grid-template-columns: 94px minmax(0, 1fr) 52px;
  align-items: center;
  gap: 4px;
}

.figures {
  text-align: right;
}
</style>
