<script setup lang="ts">
import { computed, reactive, useTemplateRef } from 'vue';
import ChartPane from './chart/ChartPane.vue';
import ConsolePane from './console/ConsolePane.vue';
import PaneDivider from './controls/PaneDivider.vue';
import DevicesPane from './devices/DevicesPane.vue';
import EditToolbar from './editor/EditToolbar.vue';
import SidePane from './inspector/SidePane.vue';
import LibraryPane from './library/LibraryPane.vue';
import PlayBar from './play-bar/PlayBar.vue';
import ProblemsPane from './problems/ProblemsPane.vue';
import NoticeList from './status/NoticeList.vue';
import EffectBanners from './tabs/EffectBanners.vue';
import EffectHeader from './tabs/EffectHeader.vue';
import { useDocumentLink } from './tabs/document-link';
import DialogHost from './window/DialogHost.vue';
import { useCommandKeys } from './window/command-keys';
import { useFileDrops } from './window/file-drops';
import { useSetting } from './window/settings-store';

useDocumentLink();
useCommandKeys();
const sidePane = useSetting('sidePane');
const savedWidthsPx = useSetting('paneWidthsPx');
const widthsPx = reactive({ ...savedWidthsPx.value });
const saveWidths = (): void => {
  savedWidthsPx.value = { ...widthsPx };
};
// The chart keeps its share when the window shrinks.
const widthStyle = computed(() => ({
  '--library': widthsPx.library && `min(${widthsPx.library}px, 50vw - 256px)`,
  '--side': widthsPx[sidePane.value] && `min(${widthsPx[sidePane.value]}px, 100vw - 460px - var(--library))`,
}));

const { isOver, receive } = useFileDrops(useTemplateRef('root'));
window.lab.on('open-file', (file) => void receive([file]));
void window.lab.request('app:listening');
</script>

<template>
  <div
    ref="root"
    class="app"
    :class="{ dropping: isOver, 'with-json': sidePane === 'json' }"
    :style="widthStyle"
  >
    <aside class="left column" aria-label="Devices and library">
      <DevicesPane />
      <LibraryPane />
      <PaneDivider
        label="Width of the library"
        edge="right"
        @resize="widthsPx.library = $event"
        @settle="saveWidths"
      />
    </aside>
    <main class="column">
      <EffectHeader />
      <EffectBanners />
      <EditToolbar />
      <ChartPane />
      <PlayBar />
      <NoticeList />
      <DialogHost />
    </main>
    <aside class="right column" aria-label="Inspector and problems">
      <SidePane />
      <ProblemsPane />
      <PaneDivider
        label="Width of the side pane"
        edge="left"
        @resize="widthsPx[sidePane] = $event"
        @settle="saveWidths"
      />
    </aside>
    <ConsolePane />
  </div>
</template>

<style scoped>
.app {
  display: grid;
  grid-template: minmax(0, 1fr) auto / var(--library) minmax(0, 1fr) var(--side);
  --library: clamp(244px, 20vw, 300px);
  --side: clamp(256px, 22vw, 380px);
  height: 100%;
}

.with-json {
  --side: clamp(296px, 50vw - 220px, 620px);
}

.column {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

main,
aside {
  position: relative;
}

aside {
  background: var(--panel);
}

aside.left {
  border-right: 1px solid var(--line);
}

aside.right {
  border-left: 1px solid var(--line);
}

.dropping main {
  outline: 2px dashed var(--accent);
  outline-offset: -6px;
}
</style>
