<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import { onBeforeUnmount, onMounted, useTemplateRef, watch, watchEffect } from 'vue';
import { useTabs } from '../tabs/tabs-store';
import { typeInto } from '../tabs/typed-text';
import { useInspection } from './inspection-store';
import { JsonEditor } from './json-editor';

const tabs = useTabs();
const inspection = useInspection();
const host = useTemplateRef('host');
let json: JsonEditor | undefined;

useResizeObserver(host, () => json?.keepCursorInView());

onMounted(() => {
  if (!host.value) return;
  const pane: JsonEditor = new JsonEditor(host.value, {
    onType: () => typeInto(tabs.active, pane.text),
    onSelect: (from, to) => tabs.active.select(inspection.eventsIn(from, to)),
  });
  json = pane;
  watchEffect(() => {
    const { typedText, text } = tabs.active.snapshot;
    const inspected = inspection.halfTyped ?? inspection.current;
    const shown = typedText ?? text ?? inspection.current?.text ?? '';
    pane.show(shown, inspected?.text === shown ? inspected.problems : undefined);
  });
  watchEffect(() => {
    if (tabs.active.snapshot.typedText !== undefined) return;
    const spans = inspection.isCurrent
      ? tabs.active.selection.map((index) => inspection.current?.spans[index])
      : [];
    pane.highlight(spans.filter((span) => span !== undefined));
  });
  watch(
    () => inspection.destination,
    (destination) => {
      if (destination) pane.goTo(destination.offset);
      inspection.destination = undefined;
    },
    { immediate: true },
  );
});

onBeforeUnmount(() => json?.destroy());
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
