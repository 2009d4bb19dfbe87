<script setup lang="ts">
import { computed } from 'vue';
import type { DeviceProfile } from '../../common/device';
import { type Frame, type Lane, LANES } from './frame';

const { profile } = defineProps<{ frame: Frame; profile?: DeviceProfile }>();

/** Says why the sent line differs from the design on a pad that has no frequency control. */
const hints = computed((): Partial<Record<Lane, string>> => {
  const isSplit = profile?.motors.some(({ kind }) => kind === 'heavy');
  return {
    both: 'also adds to left and right',
    left: isSplit ? 'heavy motor, takes the low frequencies' : '',
    right: isSplit ? 'light motor, takes the high frequencies' : '',
    frequency: 'left solid, right dashed',
  };
});
</script>

<template>
  <p
    v-for="(box, lane) in frame.lanes"
    :key="lane"
    class="small"
    :style="{ left: `${frame.left + 8}px`, top: `${box.full - 17}px` }"
  >
    {{ LANES[lane] }} <span class="muted">{{ hints[lane] }}</span>
  </p>
</template>

<style scoped>
p {
  position: absolute;
  font-weight: 500;
  white-space: nowrap;
  pointer-events: none;
}

span {
  margin-left: 6px;
  font-weight: 400;
}
</style>
