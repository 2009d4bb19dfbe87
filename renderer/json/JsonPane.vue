<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import { onBeforeUnmount, onMounted, useTemplateRef, watch, watchEffect } from 'vue';
import { useEditor } from '../editor/editor-store';
import { useSource } from './inspection-store';
import { JsonEditor } from './json-editor';

const TYPING_PAUSE_MS = 150;

const source = useSource();
const editor = useEditor();
const host = useTemplateRef('host');
let json: JsonEditor | undefined;
/** Set from a keystroke until its text has been sent to be read. */
let typing: number | undefined;

function readTyped(): void {
  clearTimeout(typing);
  typing = undefined;
  if (json) void source.type(json.text);
}

function onType(): void {
  clearTimeout(typing);
  typing = window.setTimeout(readTyped, TYPING_PAUSE_MS);
}

useResizeObserver(host, () => json?.keepCursorInView());

onMounted(() => {
  if (!host.value) return;
  const pane = new JsonEditor(host.value, {
    onType,
    onSelect(from, to) {
      if (!typing) editor.select(source.eventsIn(from, to));
    },
  });
  json = pane;
  watchEffect(() => {
    const shown = source.halfTyped ?? source.inspection;
    // What is being typed is newer than anything that has been read.
    if (shown && !typing) pane.show(shown.text, shown.problems);
  });
  watchEffect(() => {
    const spans = source.isCurrent ? editor.selection.map((index) => source.inspection?.spans[index]) : [];
    if (!typing) pane.highlight(spans.filter((span) => span !== undefined));
  });
  watch(
    () => source.destination,
    (destination) => {
      if (destination) pane.goTo(destination.offset);
      source.destination = undefined;
    },
    { immediate: true },
  );
});

onBeforeUnmount(() => {
  if (typing) readTyped();
  json?.destroy();
});
</script>

<template>
  <div ref="host" class="json" />
</template>

<style scoped>
.json {
  height: 100%;
  contain: strict;
}
</style>
