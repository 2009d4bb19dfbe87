<script setup lang="ts">
import { computed, reactive, shallowRef } from 'vue';
import { USAGES } from '../../common/api/conditions';
import { shownName } from '../../common/device';
import type { FileRef } from '../../common/ipc/contract';
import { t, translate } from '../../common/language/translate';
import FormField from '../controls/FormField.vue';
import { useSettings } from '../core/settings-store';
import { useDevices } from '../devices/devices-store';
import { usePresets } from '../library/presets-store';
import { useTabs } from '../tabs/tabs-store';
import { useApiLog } from './api-log-store';
import { CALL_NAMES, callOf, FIRST_DRAFT } from './call-draft';

const MAX_SUGGESTIONS = 200;

const log = useApiLog();
const devices = useDevices();
const tabs = useTabs();
const presets = usePresets();
const settings = useSettings();
const draft = reactive({ ...FIRST_DRAFT });
const picked = shallowRef<FileRef>();
const file = computed(() => picked.value ?? tabs.active.origin.file);
const call = computed(() => callOf(draft, tabs.active.effect, file.value));
const type = computed(() => (draft.name === 'startVibration' ? draft.type : undefined));
const hasEffectId = computed(() => type.value === 'preset' || (call.value && 'effectId' in call.value));
const hasAddress = computed(() => !call.value || 'deviceId' in call.value);
const motors = computed(
  () => (devices.all.find(({ deviceId }) => deviceId === draft.deviceId) ?? devices.local)?.profile.motors,
);

async function pick(): Promise<void> {
  const files = await window.lab.request('files:pick');
  if (files.length > 0) picked.value = files[0];
}
</script>

<template>
  <form class="stack" :aria-label="t`API call`" novalidate @submit.prevent="call && log.run(call)">
    <div class="fields">
      <FormField v-slot="{ id }" :label="t`Call`" class="wide">
        <select :id v-model="draft.name">
          <option v-for="name in CALL_NAMES" :key="name">{{ name }}</option>
        </select>
      </FormField>
      <template v-if="type">
        <FormField v-slot="{ id }" :label="t`Effect`">
          <select :id v-model="draft.type">
            <option v-for="kind in ['time', 'preset', 'file', 'pattern']" :key="kind">{{ kind }}</option>
          </select>
        </FormField>
        <FormField v-slot="{ id }" :label="t`Usage`">
          <select :id v-model="draft.usage">
            <option v-for="usage in USAGES" :key="usage">{{ usage }}</option>
          </select>
        </FormField>
      </template>
      <FormField v-if="type === 'time'" v-slot="{ id }" :label="t`Length`" hint="ms" class="wide">
        <input :id v-model="draft.duration" type="number" />
      </FormField>
      <FormField v-if="hasEffectId" v-slot="{ id }" :label="t`Effect id`" class="wide">
        <input :id v-model="draft.effectId" type="text" list="effect-ids" />
        <datalist id="effect-ids">
          <option v-for="preset in presets.all.slice(0, MAX_SUGGESTIONS)" :key="preset.id" :value="preset.id">
            {{ preset.name }}
          </option>
        </datalist>
      </FormField>
      <template v-if="type === 'preset'">
        <FormField v-slot="{ id }" :label="t`Preset count`"
          ><input :id v-model="draft.count" type="number" placeholder="1"
        /></FormField>
        <FormField v-slot="{ id }" :label="t`Preset strength`"
          ><input :id v-model="draft.intensity" type="number" placeholder="100"
        /></FormField>
      </template>
      <FormField v-if="type === 'file'" v-slot="{ id }" :label="t`File`" class="wide">
        <button :id type="button" class="button" @click="pick">
          <span class="clip">{{ file?.name ?? t`Choose…` }}</span>
        </button>
      </FormField>
      <FormField v-if="type === 'pattern'" v-slot="{ id }" :label="t`Built from`" class="wide">
        <input :id type="text" :value="tabs.active.origin.name" readonly />
      </FormField>
      <FormField v-if="draft.name === 'stopVibration'" v-slot="{ id }" :label="t`Stop mode`" class="wide">
        <select :id v-model="draft.mode">
          <option value="">any</option>
          <option>time</option>
          <option>preset</option>
        </select>
      </FormField>
      <template v-if="hasAddress">
        <FormField v-slot="{ id }" :label="t`Device`">
          <select :id v-model="draft.deviceId">
            <option value="">{{ t`default` }}</option>
            <option v-for="device in devices.all" :key="device.deviceId" :value="device.deviceId">
              {{ device.deviceId }} {{ shownName(device) }}
            </option>
          </select>
        </FormField>
        <FormField v-slot="{ id }" :label="t`Vibrator`">
          <select :id v-model="draft.vibratorId">
            <option value="">{{ t`all` }}</option>
            <option v-for="({ name }, index) in motors" :key="index" :value="index + 1">
              {{ index + 1 }} {{ translate(name) }}
            </option>
          </select>
        </FormField>
      </template>
    </div>
    <div class="row">
      <button type="submit" class="button primary" :disabled="!call">{{ t`Run` }}</button>
      <button type="button" class="button" :disabled="!call" @click="call && log.copy(call)">
        {{ t`Copy as ArkTS` }}
      </button>
      <label v-if="type && (settings.current.phone.isSystemApp || draft.systemUsage)" class="row">
        <input v-model="draft.systemUsage" type="checkbox" />systemUsage
      </label>
    </div>
  </form>
</template>

<style scoped>
form {
  justify-content: space-between;
  padding: 6px 12px 10px;
}

.fields {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 4px 8px;
}

.wide {
  grid-column: span 2;
}

select {
  padding: 0 2px 0 4px;
  text-overflow: ellipsis;
}
</style>
