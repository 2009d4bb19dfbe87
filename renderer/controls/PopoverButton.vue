<script setup lang="ts">
import { type Component, shallowRef } from 'vue';
import IconButton from './IconButton.vue';

const { side = 'bottom', returnFocus = undefined } = defineProps<{
  label: string;
  icon: Component;
  side?: 'bottom' | 'right' | 'top';
  /** For a tool. It then closes when its form is sent, and the focus goes back to the work, not to the button. */
  returnFocus?: () => void;
}>();
/** A plain button stands in until the first click, so that popovers cost the start nothing. */
const popover = shallowRef<Component>();

async function load(): Promise<void> {
  const module = await import('./OpenablePopover.vue');
  popover.value = module.default;
}
</script>

<template>
  <component :is="popover" v-if="popover" :label :icon :side :return-focus><slot /></component>
  <IconButton v-else :label :icon aria-haspopup="dialog" aria-expanded="false" @click="load" />
</template>
