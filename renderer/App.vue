<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { EXAMPLE_NAMES } from '../common/ipc/commands';
import DialogHost from './DialogHost.vue';
import ChartPane from './chart/ChartPane.vue';
import { useCommands } from './commands';
import ConsolePane from './console/ConsolePane.vue';
import NoticeList from './controls/NoticeList.vue';
import DevicesPane from './devices/DevicesPane.vue';
import EffectBanners from './effect/EffectBanners.vue';
import EffectHeader from './effect/EffectHeader.vue';
import { useFileDrops } from './file-drops';
import InspectorPane from './inspector/InspectorPane.vue';
import LibraryPane from './library/LibraryPane.vue';
import ProblemsPane from './problems/ProblemsPane.vue';
import { startState } from './start-state';
import { useOpening } from './stores/opening';
import TransportBar from './transport/TransportBar.vue';

const opening = useOpening();
useCommands();
opening.openExample(EXAMPLE_NAMES[0]);

const { isOver, receive } = useFileDrops(useTemplateRef('root'));
window.lab.on('open-file', (file) => void receive([file]));
if (startState.file) void receive([startState.file]);
</script>

<template>
  <div ref="root" class="app" :class="{ dropping: isOver }">
    <aside class="left column" aria-label="Devices and library">
      <DevicesPane />
      <LibraryPane />
    </aside>
    <main class="column">
      <EffectHeader />
      <EffectBanners />
      <ChartPane />
      <TransportBar />
      <NoticeList />
      <DialogHost />
    </main>
    <aside class="right column" aria-label="Inspector and problems">
      <InspectorPane />
      <ProblemsPane />
    </aside>
    <ConsolePane />
  </div>
</template>

<style scoped>
.app {
  display: grid;
  grid-template: minmax(0, 1fr) auto / clamp(244px, 20vw, 300px) minmax(0, 1fr) clamp(256px, 22vw, 380px);
  height: 100%;
}

.column {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

aside {
  background: var(--panel);
}

.left {
  border-right: 1px solid var(--line);
}

.right {
  border-left: 1px solid var(--line);
}

.dropping main {
  outline: 2px dashed var(--accent);
  outline-offset: -6px;
}
</style>
