<script setup lang="ts">
import { computed } from 'vue';
import { rangeOf, stretchedTo } from '../../common/edit/edits';
import { snappedTime } from '../../common/edit/snap';
import type { TimeRange } from '../../common/effect/outline';
import { t } from '../../common/language/translate';
import type { Frame } from '../chart/frame';
import { followPointer } from '../controls/follow-pointer';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';
import { snappingFor } from './snapping';

const SHORTEST_MS = 50;

const { frame } = defineProps<{ frame: Frame }>();
const tabs = useTabs();
const editor = useEditor();
const style = computed(() => {
  const lanes = frame.lanesOf('both');
  const { fromMs, toMs } = rangeOf(editor.selected);
  const top = frame.yOf(lanes[0], 100) - 4;
  // Far ends are kept just out of sight, since a box can be only so wide.
  const left = Math.max(-20, frame.xOf(fromMs));
  const right = Math.min(frame.widthPx + 20, frame.xOf(toMs));
  const bottom = frame.yOf(lanes[lanes.length - 1], 0);
  return {
    left: `${left}px`,
    width: `${Math.max(0, right - left)}px`,
    top: `${top}px`,
    height: `${bottom - top}px`,
  };
});

function drag(down: PointerEvent, edge: keyof TimeRange): void {
  const { effect, selection } = tabs.active;
  const range = rangeOf(editor.selected);
  const snapping = snappingFor(frame, effect, { selection });
  followPointer(down, {
    move(event) {
      const edgeMs = snappedTime(
        range[edge] + (event.clientX - down.clientX) * frame.msPerPixel,
        snapping(event),
      );
      const wanted =
        edge === 'toMs'
          ? { ...range, toMs: Math.max(edgeMs, range.fromMs + SHORTEST_MS) }
          : { ...range, fromMs: Math.max(0, Math.min(edgeMs, range.toMs - SHORTEST_MS)) };
      editor.sketch(effect, () => stretchedTo(effect, selection, wanted));
    },
    release: editor.commitDraft,
    end: editor.dropDraft,
  });
}
</script>

<template>
  <div class="bracket" :style>
    <div
      v-for="edge in ['fromMs', 'toMs'] as const"
      :key="edge"
      class="handle"
      :class="edge"
      :data-testid="`stretch-${edge}`"
      :title="t`Drag to stretch the selection`"
      @pointerdown.left.stop.prevent="drag($event, edge)"
      @dblclick.stop
    />
  </div>
</template>

<style scoped>
.bracket {
  position: absolute;
  border: 1px dashed var(--muted);
  border-bottom: 0;
  pointer-events: none;
}

.handle {
  position: absolute;
  top: calc(50% - 14px);
  width: 9px;
  height: 28px;
  border: 1.5px solid var(--text);
  border-radius: 4px;
  background: var(--surface);
  cursor: ew-resize;
  pointer-events: auto;
}

.handle:hover {
  background: var(--text);
}

.fromMs {
  left: -11px;
}

.toMs {
  right: -11px;
}
</style>
