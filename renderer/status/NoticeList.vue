<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import IconButton from '../controls/IconButton.vue';
import { useNotices } from './notices-store';

const notices = useNotices();
</script>

<template>
  <div class="notices stack" role="status">
    <div v-for="notice in notices.list" :key="notice.id" class="notice row">
      <CircleAlert v-if="notice.isError" class="error" />
      <p class="grow prose">{{ notice.message }}</p>
      <button v-if="notice.action" type="button" class="button" @click="notices.act(notice)">
        {{ notice.action.label }}
      </button>
      <IconButton label="Dismiss" :icon="X" @click="notices.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
/* Over the chart's foot, where it hides no control. */
.notices {
  position: absolute;
  inset: auto 16px 136px;
  z-index: 30;
  width: fit-content;
  max-width: min(480px, 100% - 32px);
  margin: auto;
  pointer-events: auto;
}

body:has(.dialog) .notices {
  position: fixed;
  inset: 8px 0 auto;
}

.notice {
  padding: 6px 6px 6px 12px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--raised);
  box-shadow: var(--shadow);
}
</style>
