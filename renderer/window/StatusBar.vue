<script setup lang="ts">
import { ChevronDown, ChevronUp, CircleAlert, Info, X } from '@lucide/vue';
import { computed } from 'vue';
import { t, translate } from '../../common/language/translate';
import { formatDuration } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import { useNotices } from '../core/notices-store';
import { useSetting } from '../core/settings-store';
import RunStatus from '../play-bar/RunStatus.vue';
import { useTabs } from '../tabs/tabs-store';

const tabs = useTabs();
const notices = useNotices();
const isConsoleOpen = useSetting('isConsoleOpen');
const notice = computed(() => notices.list.at(-1));
</script>

<template>
  <footer class="row small">
    <div class="notice row grow" :class="{ failed: notice?.isError }" role="status" aria-live="polite">
      <template v-if="notice">
        <component :is="notice.isError ? CircleAlert : Info" />
        <p class="prose">{{ notice.message }}</p>
        <button v-if="notice.action" type="button" class="link" @click="notices.act(notice)">
          {{ notice.action.label }}
        </button>
        <span v-if="notices.list.length > 1" class="muted figures">{{
          t`${notices.list.length - 1} more`
        }}</span>
        <IconButton :label="t`Dismiss`" :icon="X" @click="notices.dismiss(notice)" />
      </template>
    </div>
    <RunStatus />
    <p class="muted figures">
      {{ translate(tabs.active.origin.kind) }} · {{ formatDuration(tabs.active.signal.lengthMs) }}
    </p>
    <p v-if="tabs.active.isFileGone" class="warning figures">{{ t`Its file is gone` }}</p>
    <p v-if="tabs.active.isEdited" class="muted">{{ t`Edited` }}</p>
    <button
      type="button"
      class="console row"
      :aria-expanded="isConsoleOpen"
      @click="isConsoleOpen = !isConsoleOpen"
    >
      {{ t`API console` }}<component :is="isConsoleOpen ? ChevronDown : ChevronUp" />
    </button>
  </footer>
</template>

<style scoped>
/* Above a dialog's scrim, which must not hide why the dialog's work failed. */
footer {
  z-index: 21;
  grid-column: 1 / -1;
  gap: 12px;
  min-height: 27px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}

.notice {
  align-self: stretch;
  padding-left: 12px;
  pointer-events: auto;
}

.notice > svg {
  width: 14px;
  height: 14px;
  color: var(--accent);
}

.failed {
  background: var(--bad-soft);
}

.failed > svg {
  color: var(--bad);
}

.notice p {
  padding: 3px 0;
}

.link {
  flex: none;
}

.icon-button {
  width: 24px;
  height: 24px;
}

.console {
  flex: none;
  gap: 4px;
  align-self: stretch;
  padding: 0 8px 0 12px;
  border-left: 1px solid var(--line);
  font-weight: 500;
}

.console:hover {
  background: var(--hover);
}
</style>
