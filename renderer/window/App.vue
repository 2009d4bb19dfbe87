<script setup lang="ts">
import { computed, defineAsyncComponent, reactive, shallowRef, useTemplateRef } from 'vue';
import { t } from '../../common/language/translate';
import PaneDivider from '../controls/PaneDivider.vue';
import { afterFrame } from '../core/after-frame';
import { useSetting } from '../core/settings-store';
import ChartPane from '../editor/ChartPane.vue';
import EditToolbar from '../editor/EditToolbar.vue';
import EffectBanners from '../files/EffectBanners.vue';
import { receiveFiles, useFileDrops } from '../files/file-drops';
import PlayBar from '../play-bar/PlayBar.vue';
import { useTabSound } from '../sound/tab-sound-store';
import TopBar from '../tab-bar/TopBar.vue';
import { useTabs } from '../tabs/tabs-store';
import { useCommandKeys } from './command-keys';
import DialogHost from './DialogHost.vue';
import { registerFeatures } from './features';
import { startTabs } from './start-tabs';
import StatusBar from './StatusBar.vue';

const ConsolePane = defineAsyncComponent(() => import('../console/ConsolePane.vue'));
const VideoPane = defineAsyncComponent(() => import('../sound/VideoPane.vue'));
/** The panes beside the chart are built after the first frame, which then comes sooner. */
const sidePanes = shallowRef<typeof import('./side-panes')>();
afterFrame(async () => (sidePanes.value = await import('./side-panes')));

registerFeatures();
startTabs();
useCommandKeys();
const tabs = useTabs();
const sound = useTabSound();
const isConsoleOpen = useSetting('isConsoleOpen');
const sidePane = useSetting('sidePane');
const savedWidthsPx = useSetting('paneWidthsPx');
const widthsPx = reactive({ ...savedWidthsPx.value });
const saveWidths = (): void => {
  savedWidthsPx.value = { ...widthsPx };
};
// The chart keeps its share when the window shrinks.
const widthStyle = computed(() => ({
  '--library': widthsPx.library && `clamp(204px, 50vw - 256px, ${widthsPx.library}px)`,
  '--side':
    widthsPx[sidePane.value] && `clamp(224px, 100vw - 460px - var(--library), ${widthsPx[sidePane.value]}px)`,
}));

const isOver = useFileDrops(useTemplateRef('root'));
window.lab.on('open-file', (file) => void receiveFiles([file]));
void window.lab.request('app:listening');
</script>

<template>
  <div
    ref="root"
    class="app"
    :class="{ dropping: isOver, 'with-json': sidePane === 'json' }"
    :style="widthStyle"
  >
    <TopBar />
    <aside class="left column" :aria-label="t`Devices and library`">
      <template v-if="sidePanes"><sidePanes.DevicesPane /><sidePanes.LibraryPane /></template>
      <PaneDivider
        :label="t`Width of the library`"
        edge="right"
        @resize="widthsPx.library = $event"
        @settle="saveWidths"
      />
    </aside>
    <main class="column" data-pane="effect">
      <div id="effect" class="column grow" role="tabpanel" :aria-labelledby="`tab-${tabs.active.id}`">
        <EffectBanners />
        <VideoPane v-if="sound.summary?.hasVideo && sound.isVideoLarge" />
        <EditToolbar />
        <ChartPane />
        <PlayBar />
      </div>
      <DialogHost />
    </main>
    <aside class="right column" :aria-label="t`Inspector and problems`" data-pane="effect">
      <VideoPane v-if="sound.summary?.hasVideo && !sound.isVideoLarge" />
      <template v-if="sidePanes"><sidePanes.SidePane /><sidePanes.ProblemsPane /></template>
      <PaneDivider
        :label="t`Width of the side pane`"
        edge="left"
        @resize="widthsPx[sidePane] = $event"
        @settle="saveWidths"
      />
    </aside>
    <KeepAlive><ConsolePane v-if="isConsoleOpen" /></KeepAlive>
    <StatusBar />
  </div>
</template>

<style scoped>
.app {
  display: grid;
  grid-template: auto minmax(0, 1fr) / var(--library) minmax(0, 1fr) var(--side);
  --library: clamp(clamp(204px, 25vw, 244px), 19vw, 300px);
  --side: clamp(clamp(224px, 26vw, 256px), 20vw, 340px);
  position: relative;
  min-width: 760px;
  min-height: 420px;
  overflow: clip;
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

main {
  container-type: inline-size;
}

aside {
  container-type: size;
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
