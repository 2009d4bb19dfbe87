<script setup lang="ts">
import { CircleCheck, CircleX, FolderOpen, Share } from '@lucide/vue';
import { formatDuration } from '../../common/text';
import { useDialogs } from '../stores/dialogs';
import { useDocument } from '../stores/document';
import { useOpening } from '../stores/opening';

const [document, opening, dialogs] = [useDocument(), useOpening(), useDialogs()];
</script>

<template>
  <header class="row">
    <div class="grow">
      <h1 class="clip" :title="document.origin.file?.path">{{ document.origin.name }}</h1>
      <p class="row small muted figures">
        <span class="clip">{{ document.origin.kind }} · {{ formatDuration(document.signal.lengthMs) }}</span>
        <template v-if="document.origin.reading">
          <span v-if="document.origin.reading.deviceValid" class="verdict row good"
            ><CircleCheck />A phone accepts this</span
          >
          <span v-else class="verdict row error"><CircleX />A phone refuses this</span>
        </template>
      </p>
    </div>
    <button type="button" class="button" @click="opening.pickFile"><FolderOpen />Open…</button>
    <button type="button" class="button" @click="dialogs.open('export')"><Share />Export…</button>
  </header>
</template>

<style scoped>
header {
  flex: none;
  height: 56px;
  padding: 0 12px 0 16px;
  border-bottom: 1px solid var(--line);
}

h1 {
  font-size: 15px;
  font-weight: 600;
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
