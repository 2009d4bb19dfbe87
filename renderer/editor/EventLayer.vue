<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { rangeOf, selectedIn } from '../../common/edit/edits';
import type { Frame } from '../chart/frame';
import { paintLayer } from '../chart/layer';
import type { Palette } from '../core/palette';
import { usePlayAs } from '../play-bar/play-as-store';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';
import { OVERHANG_PX, paintEvents, type Scene } from './paint-events';

const { frame, palette } = defineProps<{ frame: Frame; palette: Palette }>();
const tabs = useTabs();
const editor = useEditor();
const playAs = usePlayAs();
const box = useTemplateRef('box');
const scene = computed((): Scene => ({
  frame,
  palette,
  effect: editor.shown,
  selection: tabs.active.selection,
  points: tabs.active.points,
  isOutlined: playAs.target !== 'designed',
}));

/** During a drag only the selection changes, so only the strips that it has left and reached are painted. */
function changedStrip(now: Scene, before?: Scene): [fromX: number, toX: number] {
  if (!editor.draft || now.frame !== before?.frame || now.selection !== before.selection)
    return [-Infinity, Infinity];
  const { fromMs, toMs } = rangeOf([
    ...selectedIn(now.effect, now.selection),
    ...selectedIn(before.effect, now.selection),
  ]);
  return [frame.xOf(fromMs) - OVERHANG_PX, frame.xOf(toMs) + OVERHANG_PX];
}

watch(
  [scene, box],
  ([now, layer], [before, layerBefore]) => {
    if (!layer) return;
    paintLayer(layer, frame, ...changedStrip(now, layerBefore ? before : undefined), (context, fromX, toX) =>
      paintEvents(context, now, fromX, toX),
    );
  },
  { flush: 'post' },
);
</script>

<template>
  <div ref="box" aria-hidden="true" />
</template>
