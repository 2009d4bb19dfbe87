<script setup lang="ts">
import { t, translate } from '../../../common/language/translate';
import { describeMotor, type MotorFigures, type MotorMeasurement } from '../../../common/measurement';
import MotorPlot, { type PlotPoint } from './MotorPlot.vue';

defineProps<{ motor: MotorMeasurement }>();

function responseOf({ response, startThreshold }: MotorFigures): PlotPoint[] {
  const felt = response.map(({ level, strength }) => ({ x: 100 * level, y: 100 * strength }));
  return [{ x: 0, y: 0 }, { x: 100 * startThreshold, y: 0 }, ...felt];
}

const riseOf = ({ rise }: MotorFigures): PlotPoint[] =>
  rise.map(({ timeMs, strength }) => ({ x: timeMs, y: 100 * strength }));
</script>

<template>
  <section class="stack" :aria-label="translate(motor.name)">
    <h3>{{ translate(motor.name) }}</h3>
    <p class="prose" :class="{ warning: !motor.moved }">{{ describeMotor(motor) }}</p>
    <div v-if="motor.moved" class="plots">
      <MotorPlot
        :title="t`Strength by level`"
        unit="%"
        :points="responseOf(motor)"
        :mark="100 * motor.startThreshold"
      />
      <MotorPlot
        :title="t`Strength after a write of the full level`"
        unit="ms"
        :points="riseOf(motor)"
        :mark="motor.latencyMs"
      />
    </div>
  </section>
</template>

<style scoped>
section {
  flex: none;
  gap: 4px;
}

h3 {
  font-size: 13px;
  font-weight: 600;
}

.plots {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px;
}
</style>
