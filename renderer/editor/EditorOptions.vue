<script setup lang="ts">
import { t } from '../../common/language/translate';
import { useSetting } from '../core/settings-store';

const gridMs = useSetting('gridMs');
const switches = {
  [t`Snap to neighbours`]: useSetting('snapsToNeighbours'),
  [t`Play an event after dragging it`]: useSetting('playsAfterDrag'),
  [t`Play when the file changes on disk`]: useSetting('playsOnReload'),
};
</script>

<template>
  <h3>{{ t`Editing options` }}</h3>
  <label class="row">
    <span class="grow">{{ t`Snap to a grid` }}</span>
    <select v-model="gridMs">
      <option v-for="stepMs in [1, 5, 10, 25, 50, 100]" :key="stepMs" :value="stepMs">
        {{ stepMs > 1 ? `${stepMs} ms` : t`Off` }}
      </option>
    </select>
  </label>
  <label v-for="(setting, label) in switches" :key="label" class="row"
    ><input v-model="setting.value" type="checkbox" />{{ label }}</label
  >
  <p class="small muted">{{ t`Markers always attract. Hold Alt to drag without snapping.` }}</p>
</template>
