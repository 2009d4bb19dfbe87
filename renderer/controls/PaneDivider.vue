<script setup lang="ts">
import { useElementSize, useParentElement } from '@vueuse/core';
import { clamp } from '../../common/numbers';
import { PANE_WIDTH_PX } from '../../common/panes';
import { followPointer } from './follow-pointer';

const STEP_PX = 16;

/** `edge` is the edge of its parent pane that it lies on. */
const { edge } = defineProps<{ label: string; edge: 'left' | 'right' }>();
/** A width of undefined is the pane's own. `settle` comes when a change is complete. */
const emit = defineEmits<{ resize: [widthPx: number | undefined]; settle: [] }>();
const pane = useParentElement();
const { width } = useElementSize(pane, undefined, { box: 'border-box' });
const direction = edge === 'right' ? 1 : -1;

function moveBy(distancePx: number): void {
  const widthPx = (pane.value?.getBoundingClientRect().width ?? 0) + direction * distancePx;
  emit('resize', Math.round(clamp(widthPx, PANE_WIDTH_PX.least, PANE_WIDTH_PX.most)));
}

function drag(down: PointerEvent): void {
  followPointer(down, {
    move({ clientX }) {
      const box = pane.value?.getBoundingClientRect();
      if (box) moveBy(clientX - box[edge]);
    },
    end: () => emit('settle'),
  });
}

function reset(): void {
  emit('resize', undefined);
  emit('settle');
}
</script>

<template>
  <div
    role="separator"
    aria-orientation="vertical"
    tabindex="0"
    :class="edge"
    :aria-label="label"
    :aria-valuenow="Math.round(width)"
    :aria-valuemin="PANE_WIDTH_PX.least"
    :aria-valuemax="PANE_WIDTH_PX.most"
    @pointerdown.prevent="drag"
    @dblclick="reset"
    @keydown.left.stop.prevent="moveBy(-STEP_PX)"
    @keydown.right.stop.prevent="moveBy(STEP_PX)"
    @keyup.left.right="emit('settle')"
  />
</template>

<style scoped>
div[role='separator'] {
  position: absolute;
  inset-block: 0;
  z-index: 2;
  width: 5px;
  border: 0;
  outline: none;
  cursor: col-resize;
  touch-action: none;
}

.left {
  left: -3px;
}

.right {
  right: -3px;
}

div:is(:hover, :focus-visible) {
  background: var(--accent);
}
</style>
