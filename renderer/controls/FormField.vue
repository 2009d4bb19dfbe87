<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ label: string; hint?: string }>();
defineSlots<{ default(props: { id: string }): unknown }>();
const id = useId();
</script>

<template>
  <div class="field">
    <span class="name small muted"
      ><label :for="id">{{ label }}</label
      ><span v-if="hint">{{ hint }}</span></span
    >
    <slot :id />
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 2px;
}

.name {
  display: flex;
  justify-content: space-between;
  gap: 6px;
  white-space: nowrap;
}
</style>
