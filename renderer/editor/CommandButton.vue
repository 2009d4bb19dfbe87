<script setup lang="ts">
import type { Component } from 'vue';
import type { CommandName } from '../../common/ipc/commands';
import { keyHintOf, runCommand } from '../core/commands';
import { focusTimeline } from '../core/focus';

const { command } = defineProps<{
  command: CommandName;
  label: string;
  icon: Component;
  showsLabel?: boolean;
}>();

function run({ detail: clicks }: MouseEvent): Promise<void> {
  // So that Delete and the arrow keys reach the result. Whoever came by keyboard keeps their place.
  if (clicks > 0) focusTimeline();
  return runCommand(command);
}
</script>

<template>
  <button
    type="button"
    class="icon-button"
    :class="{ labelled: showsLabel }"
    :aria-label="label"
    :title="keyHintOf(command) ? `${label} (${keyHintOf(command)})` : label"
    @click="run"
  >
    <component :is="icon" /><span v-if="showsLabel" class="words">{{ label }}</span>
  </button>
</template>

<style scoped>
@container (width >= 720px) {
  .labelled {
    width: auto;
    padding: 0 8px;
    color: var(--text);
    font-weight: 500;
  }
}
</style>
