<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { useNotices } from '../stores/notices';
import IconButton from './IconButton.vue';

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
.notices {
  position: fixed;
  right: 12px;
  bottom: 40px;
  z-index: 30;
  max-width: 380px;
  pointer-events: auto;
}

.notice {
  padding: 6px 6px 6px 12px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--raised);
  box-shadow: var(--shadow);
}
</style>
