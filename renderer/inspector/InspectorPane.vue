<script setup lang="ts">
import { ChevronLeft, ChevronRight, Paperclip, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { t } from '../../common/language/translate';
import { plural } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import { useEditor } from '../editor/editor-store';
import { useTools } from '../editor/tools-store';
import { attachMedia } from '../sound/media-links';
import MediaPanel from '../sound/MediaPanel.vue';
import { useTabs } from '../tabs/tabs-store';
import CurveTable from './CurveTable.vue';
import EffectFields from './EffectFields.vue';
import EventFields from './EventFields.vue';
import FirstSteps from './FirstSteps.vue';

const tabs = useTabs();
const editor = useEditor();
const tools = useTools();
const heading = computed(() => {
  const { selected } = editor;
  if (selected.length !== 1) return selected.length ? plural(selected.length, 'event') : t`Effect`;
  return selected[0].type === 'transient' ? t`Transient` : t`Continuous event`;
});
</script>

<template>
  <div class="inspector stack">
    <div class="title row">
      <h2 class="grow clip" aria-live="polite">{{ heading }}</h2>
      <IconButton
        v-if="editor.selected.length"
        :label="t`Delete the selection`"
        :icon="Trash2"
        @click="tools.removeEvents"
      />
      <IconButton
        :label="t`Previous event`"
        shortcut="Page Up"
        :icon="ChevronLeft"
        @click="editor.step(-1)"
      />
      <IconButton :label="t`Next event`" shortcut="Page Down" :icon="ChevronRight" @click="editor.step(1)" />
    </div>
    <template v-if="editor.selected.length">
      <EventFields />
      <CurveTable v-if="editor.curved || tabs.active.points.length" :event="editor.curved" />
    </template>
    <template v-else>
      <FirstSteps />
      <MediaPanel />
      <EffectFields />
      <button
        v-if="!tabs.active.soundFile && !tabs.active.unfollowed"
        type="button"
        class="button"
        @click="attachMedia(tabs.active)"
      >
        <Paperclip />{{ t`Attach a sound or video…` }}
      </button>
    </template>
  </div>
</template>

<style scoped>
.inspector {
  height: 100%;
  padding: 4px 12px 12px;
  overflow-y: auto;
}

.inspector > :deep(*) {
  flex: none;
}

.title {
  gap: 0;
  margin-right: -6px;
}

h2 {
  font-size: 13px;
  font-weight: 600;
}
</style>
