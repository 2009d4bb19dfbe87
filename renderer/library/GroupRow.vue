<script setup lang="ts">
import { ChevronDown, ChevronRight, Library, Star, Tag, Trash2, User } from '@lucide/vue';
import type { Component } from 'vue';
import type { Group, GroupKey } from '../../common/library/groups';

const ICONS: Partial<Record<GroupKey, Component>> = {
  favourites: Star,
  own: User,
  builtIn: Library,
  trash: Trash2,
};

defineProps<{ group: Group; isOpen: boolean }>();
</script>

<template>
  <div class="group" role="row" aria-level="1" :aria-expanded="isOpen">
    <div class="row" role="gridcell">
      <component :is="isOpen ? ChevronDown : ChevronRight" class="muted" />
      <component :is="ICONS[group.key] ?? Tag" class="muted" />
      <span class="name grow clip">{{ group.name }}</span>
      <span class="small muted figures">{{ group.presets.length }}</span>
    </div>
  </div>
</template>

<style scoped>
.group {
  margin: 0 6px;
  border-radius: 6px;
}

.group:hover {
  background: var(--hover);
}

.row {
  gap: 5px;
  height: 36px;
  padding: 0 10px 0 3px;
}

.name {
  font-weight: 600;
}
</style>
