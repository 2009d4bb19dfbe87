<script setup lang="ts">
import { ChevronDown, Plus, X } from '@lucide/vue';
import { useResizeObserver } from '@vueuse/core';
import { nextTick, ref, useTemplateRef, watch } from 'vue';
import { t, translate } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import { runCommand } from '../core/commands';
import { useContextMenu } from '../core/context-menu-store';
import { useDialogs } from '../core/dialogs-store';
import { closeTabs } from '../files/close-tabs';
import type { Tab } from '../tabs/tab';
import { inTurn, useTabs } from '../tabs/tabs-store';
import { tabMenu } from './tab-menu';

const TAB_TYPE = 'application/x-haptic-lab-tab';

const tabs = useTabs();
const strip = useTemplateRef<HTMLElement>('strip');
const activeElement = (): HTMLElement | null => document.getElementById(`tab-${tabs.active.id}`);
const close = (tab: Tab): Promise<void> => inTurn(() => closeTabs([tab]));

function hintOf({ origin, isPreview }: Tab): string {
  const place = origin.file?.path ?? `${origin.name} (${translate(origin.kind)})`;
  return isPreview ? t`${place}\nA preview. Edit it, or double-click, to keep it open.` : place;
}

function keepOrRename(tab: Tab): void {
  if (tab.isPreview) tab.isPreview = false;
  else if (tab.hasOwnName) useDialogs().open('rename-tab');
}

function actionFor({ key, shiftKey }: KeyboardEvent): (() => unknown) | undefined {
  const { active, list } = tabs;
  const step = (direction: 1 | -1): void =>
    shiftKey ? tabs.move(active, list.indexOf(active) + direction) : tabs.showNeighbour(direction);
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowLeft: () => step(-1),
    ArrowRight: () => step(1),
    Home: () => tabs.show(list[0]),
    End: () => tabs.show(list[list.length - 1]),
    Delete: () => close(active),
    F2: () => keepOrRename(active),
    Enter: () => (active.isPreview = false),
  };
  return actions[key];
}

async function press(event: KeyboardEvent): Promise<void> {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  await action();
  await nextTick();
  activeElement()?.focus();
}

function showMenu(event: MouseEvent, tab: Tab): void {
  tabs.show(tab);
  useContextMenu().open(event, tabMenu());
}

function allowDrop(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes(TAB_TYPE)) return;
  event.preventDefault();
  event.stopPropagation();
}

function dropAt(event: DragEvent, place: number): void {
  const dragged = tabs.list.find(({ id }) => id === event.dataTransfer?.getData(TAB_TYPE));
  if (dragged) tabs.move(dragged, place);
}

function scrollSideways({ deltaY }: WheelEvent): void {
  strip.value?.scrollBy({ left: deltaY });
}

/** Tabs of one name are told apart by their folders. */
function asideOf(tab: Tab): string | undefined {
  const { name, file } = tab.origin;
  if (tab.isPreview) return t`(preview)`;
  const hasNamesake = tabs.list.some((other) => other !== tab && other.origin.name === name);
  return hasNamesake ? file?.path.split(/[/\\]/).at(-2) : undefined;
}

function listAll({ currentTarget }: MouseEvent): void {
  const entries = tabs.list.map((tab) => ({
    label: `${tab.origin.name}${tab.isEdited ? ' •' : ''}`,
    hint: asideOf(tab),
    isChecked: tab === tabs.active,
    run: () => tabs.show(tab),
  }));
  useContextMenu().openBelow(currentTarget as Element, entries);
}

const isCrowded = ref(false);
function keepInView(): void {
  isCrowded.value = !!strip.value && strip.value.scrollWidth > strip.value.clientWidth;
  if (isCrowded.value) activeElement()?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
useResizeObserver(strip, keepInView);
// At once, it would force a layout of its own.
watch([() => tabs.active, () => tabs.list], () => requestAnimationFrame(keepInView));
</script>

<template>
  <div class="tabs row grow">
    <div
      ref="strip"
      class="strip"
      role="tablist"
      :aria-label="t`Open effects`"
      @keydown="press"
      @wheel.passive="scrollSideways"
    >
      <div
        v-for="(tab, place) in tabs.list"
        :id="`tab-${tab.id}`"
        :key="tab.id"
        class="tab row"
        :class="{ preview: tab.isPreview, edited: tab.isEdited, gone: tab.isFileGone }"
        role="tab"
        aria-controls="effect"
        :aria-selected="tab === tabs.active"
        :aria-description="tab.isEdited ? t`Edited` : undefined"
        :tabindex="tab === tabs.active ? 0 : -1"
        :title="hintOf(tab)"
        draggable="true"
        @click="tabs.show(tab)"
        @dblclick="keepOrRename(tab)"
        @auxclick.middle="close(tab)"
        @contextmenu="showMenu($event, tab)"
        @dragstart="$event.dataTransfer?.setData(TAB_TYPE, tab.id)"
        @dragenter="allowDrop"
        @dragover="allowDrop"
        @drop="dropAt($event, place)"
      >
        <span class="clip"
          >{{ tab.origin.name }} <span v-if="asideOf(tab)" class="small muted">{{ asideOf(tab) }}</span></span
        >
        <!-- A tab may hold no button. The keyboard closes it with Delete or Ctrl+W. -->
        <span class="close" aria-hidden="true" :title="t`Close`" @click.stop="close(tab)" @dblclick.stop
          ><X
        /></span>
      </div>
    </div>
    <IconButton
      v-if="isCrowded"
      :label="t`All tabs`"
      :icon="ChevronDown"
      aria-haspopup="menu"
      @click="listAll"
    />
    <IconButton :label="t`New effect`" :icon="Plus" @click="runCommand('new')" />
  </div>
</template>

<style scoped>
.tabs {
  gap: 4px;
  height: 100%;
}

.strip {
  display: flex;
  height: 100%;
  overflow-x: auto;
  scrollbar-width: none;
}

.tab {
  flex: none;
  gap: 4px;
  min-width: 104px;
  max-width: 220px;
  padding: 0 6px 0 14px;
  border-right: 1px solid var(--line);
  color: var(--muted);
  outline-offset: -2px;
}

.tab .clip {
  flex: 1;
  padding-right: 2px;
}

.tab:hover {
  background: var(--hover);
}

.tab[aria-selected='true'] {
  background: var(--surface);
  box-shadow: 0 2px var(--accent) inset;
  color: var(--text);
}

.gone .clip {
  text-decoration: line-through;
}

.preview {
  font-style: italic;
}

.close {
  display: grid;
  flex: none;
  place-items: center;
  width: 20px;
  height: 20px;
  border-radius: 5px;
  color: var(--muted);
}

.close:hover {
  background: var(--line);
  color: var(--text);
}

.close svg {
  width: 13px;
  height: 13px;
}

.tab:not(:hover, [aria-selected='true']) svg,
.edited .close:not(:hover) svg {
  display: none;
}

.edited .close:not(:hover)::before {
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--accent);
  content: '';
}
</style>
