<script setup lang="ts">
import { Check } from '@lucide/vue';
import {
  DropdownMenuCheckboxItem,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import { nextTick } from 'vue';
import { t } from '../../common/language/translate';
import { type MenuItem, type OpenMenu, useContextMenu } from '../core/context-menu-store';

const { menu } = defineProps<{ menu: OpenMenu }>();
const store = useContextMenu();

function close(): void {
  if (store.current === menu) store.current = undefined;
}

function giveFocusBack(): void {
  if (menu.opener instanceof HTMLElement) menu.opener.focus({ preventScroll: true });
}

/** The item runs once the menu has gone, so that it may move the focus on. */
async function choose(item: MenuItem): Promise<void> {
  close();
  await nextTick();
  giveFocusBack();
  await item.run();
}
</script>

<template>
  <DropdownMenuRoot open :modal="false" @update:open="close">
    <DropdownMenuTrigger
      class="anchor"
      tabindex="-1"
      :aria-label="t`Actions`"
      :style="{ left: `${menu.x}px`, top: `${menu.y}px` }"
    />
    <DropdownMenuContent
      class="popover menu"
      side="right"
      align="start"
      :side-offset="2"
      :collision-padding="8"
      @escape-key-down="giveFocusBack"
      @close-auto-focus.prevent
      @contextmenu.prevent
    >
      <template v-for="(entry, index) in menu.entries" :key="index">
        <DropdownMenuSeparator v-if="entry === 'separator'" class="menu-rule" />
        <component
          :is="entry.isChecked === undefined ? DropdownMenuItem : DropdownMenuCheckboxItem"
          v-else
          class="menu-item row"
          :disabled="entry.isDisabled"
          :model-value="entry.isChecked"
          @select="choose(entry)"
        >
          <span class="grow clip">{{ entry.label }}</span>
          <Check v-if="entry.isChecked" />
          <span v-else-if="entry.hint" class="small muted" aria-hidden="true">{{ entry.hint }}</span>
        </component>
      </template>
    </DropdownMenuContent>
  </DropdownMenuRoot>
</template>

<style>
.anchor {
  position: fixed;
}

.popover.menu {
  width: auto;
  min-width: 200px;
  max-width: 420px;
  padding: 4px;
  white-space: nowrap;
}

.menu-item {
  gap: 28px;
  height: 25px;
  padding: 0 10px;
  border-radius: 6px;
  outline: none;
}

.menu-item[data-highlighted] {
  background: var(--accent-soft);
}

.menu-item[data-disabled] {
  opacity: 0.45;
}

.menu-rule {
  margin: 4px 6px;
  border-top: 1px solid var(--line);
}
</style>
