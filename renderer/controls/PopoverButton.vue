<script setup lang="ts">
import { type Component, shallowRef } from 'vue';
import IconButton from './IconButton.vue';

const { side = 'bottom' } = defineProps<{
  label: string;
  icon: Component;
  side?: 'bottom' | 'right' | 'top';
}>();
/** A plain button stands in until the first click, so that popovers cost the start nothing. */
const popover = shallowRef<Component>();

async function load(): Promise<void> {
  const module = await import('./OpenablePopover.vue');
  popover.value = module.default;
}
</script>

<template>
  <component :is="popover" v-if="popover" :label :icon :side><slot /></component>
  <IconButton v-else :label :icon aria-haspopup="dialog" aria-expanded="false" @click="load" />
</template>
