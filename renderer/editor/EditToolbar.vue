<script setup lang="ts">
import {
  CopyPlus,
  createLucideIcon,
  Flag,
  Magnet,
  Merge,
  Pencil,
  Redo2,
  Rows2,
  Scan,
  Scissors,
  TriangleRight,
  Undo2,
  WandSparkles,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue';
import { t } from '../../common/language/translate';
import { useLanes } from '../chart/lanes-store';
import PopoverButton from '../controls/PopoverButton.vue';
import { focusTimeline } from '../core/focus';
import { useTabs } from '../tabs/tabs-store';
import CommandButton from './CommandButton.vue';
import EditorOptions from './EditorOptions.vue';
import FadePanel from './FadePanel.vue';
import { usePen } from './pen-store';
import RepeatPanel from './RepeatPanel.vue';
import TransformPanel from './TransformPanel.vue';

// Each shows what the chart draws for its event.
const TransientIcon = createLucideIcon('transient', [
  ['circle', { cx: '12', cy: '6', r: '3', fill: 'currentColor', key: 'head' }],
  ['path', { d: 'M12 9v12M4 21h16', key: 'stem' }],
]);

const ContinuousIcon = createLucideIcon('continuous', [
  ['path', { d: 'M2 21 7 6l7 4h4l4 11z', key: 'shape' }],
]);

const tabs = useTabs();
const pen = usePen();
const lanes = useLanes();
</script>

<template>
  <div class="tools row" role="group" :aria-label="t`Editing`">
    <CommandButton command="add-transient" :label="t`Add transient`" :icon="TransientIcon" shows-label />
    <CommandButton command="add-continuous" :label="t`Add continuous`" :icon="ContinuousIcon" shows-label />
    <CommandButton command="draw" :label="t`Draw`" :icon="Pencil" :aria-pressed="pen.isHeld" shows-label />
    <CommandButton command="add-marker" :label="t`Add marker`" :icon="Flag" />
    <span class="rule" />
    <CommandButton command="split" :label="t`Split at the playhead`" :icon="Scissors" />
    <CommandButton command="join" :label="t`Join`" :icon="Merge" />
    <PopoverButton :label="t`Fade`" :icon="TriangleRight" :return-focus="focusTimeline"
      ><FadePanel
    /></PopoverButton>
    <PopoverButton :label="t`Repeat`" :icon="CopyPlus" :return-focus="focusTimeline"
      ><RepeatPanel
    /></PopoverButton>
    <PopoverButton :label="t`Transform`" :icon="WandSparkles" :return-focus="focusTimeline"
      ><TransformPanel
    /></PopoverButton>
    <span class="rule" />
    <PopoverButton :label="t`Editing options`" :icon="Magnet"><EditorOptions /></PopoverButton>
    <CommandButton
      command="side-lanes"
      :label="t`Left and right lanes`"
      :icon="Rows2"
      :aria-pressed="lanes.areSided"
    />
    <span class="grow" />
    <CommandButton command="undo" :label="t`Undo`" :icon="Undo2" :disabled="!tabs.active.canUndo" />
    <CommandButton command="redo" :label="t`Redo`" :icon="Redo2" :disabled="!tabs.active.canRedo" />
    <span class="rule" />
    <CommandButton command="zoom-out" :label="t`Zoom out`" :icon="ZoomOut" />
    <CommandButton command="zoom-in" :label="t`Zoom in`" :icon="ZoomIn" />
    <CommandButton command="show-all" :label="t`Zoom to fit`" :icon="Scan" />
  </div>
</template>

<style scoped>
.tools {
  flex: none;
  flex-wrap: wrap;
  gap: 0;
  padding: 4px 8px 3px;
}

.rule {
  height: 16px;
  margin: 0 4px;
  border-left: 1px solid var(--line);
}

@container (width < 500px) {
  .tools :deep(.icon-button) {
    width: 25px;
  }
}
</style>
