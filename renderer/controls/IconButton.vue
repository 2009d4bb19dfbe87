<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ label: string; icon: Component; shortcut?: string }>();
</script>

<template>
  <button
    type="button"
    class="icon-button"
    :aria-label="label"
    :title="shortcut ? `${label} (${shortcut})` : label"
  >
    <component :is="icon" />
  </button>
</template>
