<script setup lang="ts">
import { Copy, Eraser } from '@lucide/vue';
import { t } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import { useApiLog } from './api-log-store';

const log = useApiLog();
const clock = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
});
</script>

<template>
  <div class="log" role="log" :aria-label="t`API log`" tabindex="0">
    <p v-if="log.entries.length === 0" class="empty muted">
      {{ t`Run a call to see its result here, with why it was refused or what it replaced.` }}
    </p>
    <IconButton v-else class="clear" :label="t`Clear the log`" :icon="Eraser" @click="log.clear" />
    <article v-for="{ id, time, title, call, isError, result, notes } in log.entries" :key="id">
      <div class="grow prose small">
        <code>{{ title }}</code>
        <p>
          <time class="muted figures">{{ clock.format(time) }}</time>
          <span :class="isError ? 'error' : 'good'">{{ result }}</span>
          <span v-for="note in notes" :key="note">{{ note }}</span>
        </p>
      </div>
      <IconButton v-if="call" :label="t`Copy this call as ArkTS`" :icon="Copy" @click="log.copy(call)" />
    </article>
  </div>
</template>

<style scoped>
.log {
  overflow-y: auto;
  border-inline: 1px solid var(--line);
  background: var(--surface);
}

.clear {
  position: sticky;
  top: 5px;
  float: right;
  margin-right: 4px;
}

.empty {
  padding: 10px 12px;
}

article {
  display: flex;
  padding: 5px 4px 5px 12px;
  border-bottom: 1px solid var(--grid);
}

article span {
  margin-left: 8px;
}
</style>
