<script setup lang="ts">
import { computed, onUnmounted } from 'vue';
import { isCorrecting } from '../../../common/device';
import { currentLanguage, t, translate } from '../../../common/language/translate';
import { MEASURING_GUIDE } from '../../../common/measurement';
import ModalDialog from '../../controls/ModalDialog.vue';
import { useDevices } from '../devices-store';
import { useMeasuring } from './measuring-store';
import MotorResult from './MotorResult.vue';

const emit = defineEmits<{ close: [] }>();
const measuring = useMeasuring();
const { pad } = measuring;
const devices = useDevices();
const isWhollyMeasured = computed(() => measuring.result?.motors.every(({ moved }) => moved));
onUnmounted(measuring.cancel);
</script>

<template>
  <ModalDialog v-if="pad" :title="t`The motors of ${pad.name}`" width="medium" @close="emit('close')">
    <p v-if="!measuring.result && !measuring.progress" class="prose">
      {{
        t`A motor needs some drive to start, and time to spin up. The pad's own accelerometer can tell how much, and playback then makes up for both.`
      }}
    </p>
    <template v-if="measuring.result && !measuring.progress">
      <MotorResult v-for="motor in measuring.result.motors" :key="motor.vibratorId" :motor />
      <p v-if="isCorrecting(devices.tuningOf(pad))" class="prose">
        {{ t`Playback on this pad is corrected. To compare, switch that off in its details.` }}
      </p>
      <p class="small muted">
        {{ t`Measured on ${new Date(measuring.result.measuredAt).toLocaleString(currentLanguage())}.` }}
      </p>
    </template>
    <p v-if="measuring.progress || !isWhollyMeasured" class="prose">
      {{ MEASURING_GUIDE }}
    </p>
    <template v-if="measuring.progress">
      <progress :aria-label="t`Measuring`" :value="measuring.progress.share" />
      <p class="muted" role="status">
        {{
          measuring.progress.motorName
            ? translate(measuring.progress.motorName)
            : t`Waiting for the pad to lie still`
        }}
      </p>
    </template>
    <p v-if="measuring.failure" class="error prose" role="alert">{{ measuring.failure }}</p>
    <template #actions>
      <button
        type="button"
        class="button"
        :class="{ primary: !measuring.result && !measuring.progress }"
        @click="measuring.progress ? measuring.cancel() : measuring.start(pad)"
      >
        {{ measuring.progress ? t`Cancel` : measuring.result ? t`Measure again` : t`Measure` }}
      </button>
      <button
        v-if="measuring.result && !measuring.progress"
        type="button"
        class="button primary"
        @click="emit('close')"
      >
        {{ t`Done` }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
progress {
  flex: none;
  width: 100%;
}
</style>
