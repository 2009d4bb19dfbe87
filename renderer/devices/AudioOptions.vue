<script setup lang="ts">
import { computed } from 'vue';
import type { Device } from '../../common/device';
import { t } from '../../common/language/translate';
import FormField from '../controls/FormField.vue';
import { useSetting } from '../core/settings-store';
import { useAudio } from './audio-store';

const { device } = defineProps<{ device: Device }>();
const audio = useAudio();
const speakerOutput = useSetting('speakerOutput');
const hdPad = useSetting('hdPad');
const isHdWanted = computed({
  get: () => hdPad.value === device.tuningKey,
  set: (isOn) => (hdPad.value = isOn ? device.tuningKey : ''),
});
const labels = computed(
  () => new Set([...audio.outputs.map(({ label }) => label), speakerOutput.value].filter(Boolean)),
);
void audio.listOutputs();
</script>

<template>
  <FormField v-if="device.transport === 'audio'" v-slot="{ id }" :label="t`Output`">
    <select :id v-model="speakerOutput">
      <option value="">{{ t`The system's default` }}</option>
      <option v-for="label in labels" :key="label" :value="label">{{ label }}</option>
    </select>
  </FormField>
  <template v-else>
    <label class="row"
      ><input v-model="isHdWanted" type="checkbox" />{{ t`HD mode (untried on hardware)` }}</label
    >
    <p v-if="isHdWanted && audio.hdFault" class="small warning" role="status">
      {{ t`It is rumbling instead. ${audio.hdFault}` }}
    </p>
    <p v-else class="small muted">
      {{
        t`Plays real frequencies on its voice coils, through its audio output. The triggers rest meanwhile.`
      }}
    </p>
  </template>
</template>
