<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { type Component, ref } from 'vue';
import IconButton from './IconButton.vue';

const { returnFocus } = defineProps<{
  label: string;
  icon: Component;
  side: 'bottom' | 'right' | 'top';
  returnFocus?: () => void;
}>();
const isOpen = ref(true);

function onClosed(event: Event): void {
  if (!returnFocus) return;
  event.preventDefault();
  // A click that closed it may have put the focus somewhere already.
  if (document.activeElement?.matches('body, .popover, .popover *')) returnFocus();
}
</script>

<template>
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger as-child><IconButton :label :icon /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent
        class="popover stack"
        :side
        align="start"
        :side-offset="6"
        :collision-padding="8"
        @submit="isOpen = !returnFocus"
        @close-auto-focus="onClosed"
      >
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>
