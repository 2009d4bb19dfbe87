<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, onUnmounted, ref, shallowRef, watch } from 'vue';
import type { Effect } from '../../common/effect/effect';
import { isLossless, lossFacts } from '../../common/effect/loss';
import type { Export } from '../../common/formats/export-effect';
import { TARGETS } from '../../common/formats/targets';
import { t } from '../../common/language/translate';
import { messageOf } from '../../common/text';
import FactList from '../controls/FactList.vue';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useNotices } from '../core/notices-store';
import { useSetting } from '../core/settings-store';
import { saveExport } from '../files/save-tab';
import { useTabs } from '../tabs/tabs-store';
import { JobRunner } from '../worker/job-runner';
import ComparisonChart from './ComparisonChart.vue';

const emit = defineEmits<{ close: [] }>();
const tab = useTabs().active;
const notices = useNotices();
const target = useSetting('exportTarget');
const runner = new JobRunner();
const exported = shallowRef<Export>();
const failure = ref('');
const name = tab.title;
const facts = computed(
  () =>
    exported.value && {
      ...lossFacts(exported.value.loss),
      [t`Size`]: t`${exported.value.bytes.length.toLocaleString('en-US')} bytes`,
    },
);

watch(
  target,
  async (chosen) => {
    exported.value = undefined;
    failure.value = '';
    try {
      exported.value = await runner.run('export', tab.effect, chosen, name);
    } catch (error) {
      failure.value = messageOf(error);
    }
  },
  { immediate: true },
);
onUnmounted(() => runner.dispose());

async function feel(effect?: Effect): Promise<void> {
  if (effect) await window.lab.request('engine:preview', effect);
}

async function save(): Promise<void> {
  if (!exported.value) return;
  const isSaved = await saveExport(name, target.value, exported.value.bytes);
  if (isSaved) emit('close');
}
</script>

<template>
  <ModalDialog :title="t`Export ${name}`" width="wide" @close="emit('close')">
    <div class="columns">
      <div class="stack side">
        <FormField v-slot="{ id }" :label="t`Format`">
          <select :id v-model="target">
            <option v-for="({ label }, key) in TARGETS" :key :value="key">{{ label }}</option>
          </select>
        </FormField>
        <p v-if="failure" class="error prose" role="alert">{{ failure }}</p>
        <p v-else-if="!exported || !facts" class="muted" role="status">{{ t`Working it out…` }}</p>
        <template v-else>
          <p v-if="isLossless(exported.loss)" class="good">{{ t`Nothing is lost.` }}</p>
          <FactList :facts />
          <p v-for="note in exported.loss.notes" :key="note" class="warning small">{{ note }}</p>
        </template>
      </div>
      <div class="stack">
        <ComparisonChart :original="tab.effect" :result="exported?.result ?? { events: [] }" />
        <ul class="legend">
          <li class="dotted">{{ t`Original` }}</li>
          <li class="area">{{ t`Result` }}</li>
        </ul>
      </div>
    </div>
    <template #actions>
      <button type="button" class="button" @click="feel(tab.effect)">
        <Play />{{ t`Feel the original` }}
      </button>
      <button type="button" class="button" :disabled="!exported" @click="feel(exported?.result)">
        <Play />{{ t`Feel the result` }}
      </button>
      <span class="grow" />
      <button type="button" class="button" @click="emit('close')">{{ t`Cancel` }}</button>
      <button
        type="button"
        class="button primary"
        :disabled="!exported"
        @click="notices.attempt('export', save)"
      >
        {{ t`Save…` }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 264px minmax(0, 1fr);
  gap: 16px;
  height: min(520px, 100vh - 170px);
}

.side {
  gap: 12px;
}

.legend {
  padding-left: 30px;
}
</style>
