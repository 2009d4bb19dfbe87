<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import type { Component } from 'vue';
import IconButton from './IconButton.vue';

defineProps<{
  label: string;
  icon: Component;
  side: 'bottom' | 'right' | 'top';
}>();
</script>

<template>
  <PopoverRoot default-open>
    <PopoverTrigger as-child><IconButton :label :icon /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popover stack" :side align="start" :side-offset="6" :collision-padding="8">
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>
