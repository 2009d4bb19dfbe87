<script setup lang="ts">
import { nextTick } from 'vue';
import { t } from '../../common/language/translate';
import { clamp, roundTo } from '../../common/numbers';

defineOptions({ inheritAttrs: false });
const {
  min,
  max,
  decimals = 0,
} = defineProps<{ label: string; min: number; max: number; decimals?: number }>();
const value = defineModel<number>();

/** What is typed out of range becomes the nearest allowed value, and the field shows that. */
function commit({ target }: Event): void {
  const input = target as HTMLInputElement;
  const typed = input.valueAsNumber;
  if (typed === value.value) return;
  const next = Number.isNaN(typed) ? value.value : clamp(roundTo(typed, decimals), min, max);
  input.value = String(next ?? '');
  if (next !== value.value) value.value = next;
  // Its owner may allow less than the range does, and then keeps the old value.
  void nextTick(() => (input.value = String(value.value ?? '')));
}
</script>

<template>
  <input
    v-bind="$attrs"
    type="number"
    :aria-label="label"
    :title="t`${label}, ${min} to ${max}`"
    :min
    :max
    :step="10 ** -decimals"
    :value
    @change="commit"
  />
</template>
