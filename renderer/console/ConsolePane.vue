<script setup lang="ts">
import { ChevronDown, ChevronRight, Eraser } from '@lucide/vue';
import IconButton from '../controls/IconButton.vue';
import RunStatus from '../play-bar/RunStatus.vue';
import { useSetting } from '../window/settings-store';
import CallForm from './CallForm.vue';
import CallLog from './CallLog.vue';
import PhonePanel from './PhonePanel.vue';
import { useApiLog } from './api-log-store';

const isOpen = useSetting('isConsoleOpen');
const log = useApiLog();
</script>

<template>
  <section class="console" aria-label="API console">
    <div class="head row">
      <button type="button" class="row grow caption" :aria-expanded="isOpen" @click="isOpen = !isOpen">
        <component :is="isOpen ? ChevronDown : ChevronRight" />API console and phone settings
      </button>
      <RunStatus />
      <IconButton
        v-if="isOpen && log.entries.length"
        label="Clear the log"
        :icon="Eraser"
        @click="log.clear"
      />
    </div>
    <KeepAlive>
      <CallForm v-if="isOpen" />
    </KeepAlive>
    <template v-if="isOpen">
      <CallLog />
      <PhonePanel />
    </template>
  </section>
</template>

<style scoped>
.console {
  display: grid;
  grid-column: 1 / -1;
  grid-template: 28px / clamp(400px, 32vw, 480px) minmax(0, 1fr) 304px;
  grid-auto-rows: 200px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}

.head {
  grid-column: 1 / -1;
  padding-right: 6px;
}

.head:has([aria-expanded='true']) {
  border-bottom: 1px solid var(--line);
}

.caption {
  gap: 4px;
  height: 100%;
  padding-left: 8px;
}
</style>
