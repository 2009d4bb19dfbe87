<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { defineAsyncComponent } from 'vue';
import { t } from '../../common/language/translate';
import { useSetting } from '../core/settings-store';
import InspectorPane from './InspectorPane.vue';

// CodeMirror is larger than the rest of the page, so it is loaded when first shown.
const JsonPane = defineAsyncComponent(() => import('../json/JsonPane.vue'));
const pane = useSetting('sidePane');
</script>

<template>
  <TabsRoot v-model="pane" class="side">
    <TabsList class="tabs row" :aria-label="t`View of the effect`">
      <TabsTrigger value="inspector" class="caption">{{ t`Inspector` }}</TabsTrigger>
      <TabsTrigger value="json" class="caption">JSON</TabsTrigger>
    </TabsList>
    <TabsContent value="inspector" class="content" tabindex="-1"><InspectorPane /></TabsContent>
    <TabsContent value="json" class="content" tabindex="-1"><JsonPane /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.side {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 120px;
}

.tabs {
  flex: none;
  gap: 16px;
  padding: 0 12px;
  border-bottom: 1px solid var(--line);
}

.caption {
  height: 35px;
}

.caption[data-state='active'] {
  box-shadow: 0 -2px var(--accent) inset;
  color: var(--text);
}

.content {
  flex: 1;
  min-height: 0;
  outline: none;
}
</style>
