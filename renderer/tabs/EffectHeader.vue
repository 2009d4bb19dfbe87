<script setup lang="ts">
import { CircleCheck, CircleX, FolderOpen, Save } from '@lucide/vue';
import { computed } from 'vue';
import { isDeviceFormat } from '../../common/formats/parsed-file';
import { formatDuration } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import { useSource } from '../json/inspection-store';
import { useCommands } from '../window/commands';
import { useDocument } from './document';

const document = useDocument();
const source = useSource();
const commands = useCommands();

const verdict = computed(() => {
  const format = document.origin.parsed?.format;
  const isPhoneFile = format !== undefined && isDeviceFormat(format);
  if (source.isAccepted) return isPhoneFile ? 'A phone accepts this' : 'Fits a phone';
  return isPhoneFile ? 'A phone refuses this' : 'Over the limits of a phone';
});
</script>

<template>
  <header class="row">
    <div class="grow">
      <div class="row">
        <h1 class="clip" :title="document.origin.file?.path">{{ document.origin.name }}</h1>
        <span v-if="document.isEdited" class="small muted">Edited</span>
      </div>
      <p class="row small muted figures">
        <span class="summary"
          ><span class="clip">{{ document.origin.kind }}</span
          ><span> · {{ formatDuration(document.signal.lengthMs) }}</span></span
        >
        <span
          v-if="source.isAccepted !== undefined && document.effect.events.length > 0 && !document.halfTyped"
          class="verdict row"
          :class="source.isAccepted ? 'good' : 'error'"
        >
          <component :is="source.isAccepted ? CircleCheck : CircleX" />{{ verdict }}
        </span>
      </p>
    </div>
    <IconButton label="Open…" :icon="FolderOpen" @click="commands.open" />
    <IconButton label="Save" :icon="Save" @click="commands.save" />
    <button type="button" class="button" @click="commands.export">Export…</button>
  </header>
</template>

<style scoped>
header {
  flex: none;
  gap: 2px;
  height: 52px;
  padding: 0 12px 0 16px;
  border-bottom: 1px solid var(--line);
}

h1 {
  font-size: 15px;
  font-weight: 600;
}

.button {
  margin-left: 6px;
}

/* The format gives way before the length. */
.summary {
  display: flex;
  min-width: 0;
  white-space: pre;
}

.verdict {
  flex: none;
  gap: 4px;
}

.verdict svg {
  width: 13px;
  height: 13px;
}
</style>
