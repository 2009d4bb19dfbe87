<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { Component } from 'vue';
import IconButton from './IconButton.vue';

defineProps<{ label: string; icon: Component; items: Record<string, () => unknown> }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><IconButton :label :icon /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="popover menu" align="start" :side-offset="4" :collision-padding="8">
        <DropdownMenuItem v-for="(run, name) in items" :key="name" class="menu-item" @select="run()">{{
          name
        }}</DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.popover.menu {
  width: auto;
  padding: 4px;
}

.menu-item {
  padding: 5px 10px;
  border-radius: 6px;
  outline: none;
}

.menu-item[data-highlighted] {
  background: var(--accent-soft);
}
</style>
