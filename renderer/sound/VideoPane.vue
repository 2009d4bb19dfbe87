<script setup lang="ts">
import { Maximize2, Minimize2, StepBack, StepForward } from '@lucide/vue';
import { onWatcherCleanup, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { t } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import { useNotices } from '../core/notices-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { useTabSound } from './tab-sound-store';
import { VideoFollower } from './video-follower';

const tabs = useTabs();
const playBar = usePlayBar();
const sound = useTabSound();
const notices = useNotices();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const follower = shallowRef<VideoFollower>();

watch([() => tabs.active.soundFile?.path, canvas], async ([path, target]) => {
  if (!path || !target) return;
  const opening = VideoFollower.open(path, target);
  onWatcherCleanup(() => {
    follower.value = undefined;
    void opening.then((opened) => opened.close());
  });
  follower.value = await opening;
});

watchEffect(() => {
  follower.value
    ?.show(playBar.positionMs + tabs.active.mediaOffsetMs)
    .catch((error: unknown) => notices.fail(error, 'sound'));
});

async function step(direction: 1 | -1): Promise<void> {
  const { mediaOffsetMs } = tabs.active;
  if (playBar.isPlaying) await playBar.pause();
  const timeMs = await follower.value?.neighbourMs(playBar.positionMs + mediaOffsetMs, direction);
  if (timeMs !== undefined) await playBar.seek(Math.max(0, timeMs - mediaOffsetMs));
}
</script>

<template>
  <section class="video" :class="{ large: sound.isVideoLarge }" :aria-label="t`Video`">
    <canvas ref="canvas" role="img" :aria-label="t`The frame at the playhead`" />
    <div class="controls row">
      <IconButton :label="t`Previous frame`" :icon="StepBack" @click="step(-1)" />
      <IconButton :label="t`Next frame`" :icon="StepForward" @click="step(1)" />
      <span class="grow" />
      <IconButton
        :label="sound.isVideoLarge ? t`Move the video to the side` : t`Enlarge the video`"
        :icon="sound.isVideoLarge ? Minimize2 : Maximize2"
        @click="sound.isVideoLarge = !sound.isVideoLarge"
      />
    </div>
  </section>
</template>

<style scoped>
.video {
  display: flex;
  flex: none;
  flex-direction: column;
  height: min(30%, 220px);
  border-bottom: 1px solid var(--line);
}

.large {
  height: 46%;
}

canvas {
  flex: 1;
  width: 100%;
  min-height: 0;
  object-fit: contain;
  background: #000;
}

.controls {
  gap: 2px;
  padding: 2px 6px;
}
</style>
