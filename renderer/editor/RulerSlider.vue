<script setup lang="ts">
import { t } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import type { Frame } from '../chart/frame';
import { useView } from '../chart/view-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useEditor } from './editor-store';

// A component of its own, so that a playing frame redraws this alone.
const STEP_MS = 10;

defineProps<{ frame: Frame }>();
const playBar = usePlayBar();
const editor = useEditor();
const view = useView();

function press(event: KeyboardEvent): void {
  const { positionMs } = playBar;
  const stepMs = event.altKey ? 1 : STEP_MS * (event.shiftKey ? 10 : 1);
  const targets: Record<string, number | undefined> = {
    ArrowLeft: positionMs - stepMs,
    ArrowRight: positionMs + stepMs,
    PageUp: editor.landmarkBeside(-1),
    PageDown: editor.landmarkBeside(1),
    Home: 0,
    End: playBar.lengthMs,
  };
  const targetMs = targets[event.key];
  if (targetMs === undefined) return;
  event.preventDefault();
  void playBar.seek(Math.round(clamp(targetMs, 0, view.farthestMs)));
}
</script>

<template>
  <div
    role="slider"
    tabindex="0"
    :aria-label="t`Position`"
    aria-valuemin="0"
    :aria-valuemax="Math.ceil(Math.max(frame.range.toMs, playBar.lengthMs, playBar.positionMs))"
    :aria-valuenow="Math.round(playBar.positionMs)"
    :aria-valuetext="`${Math.round(playBar.positionMs)} ms`"
    @keydown="press"
  >
    <slot />
  </div>
</template>
