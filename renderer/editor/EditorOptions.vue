<script setup lang="ts">
import { useSetting } from '../window/settings-store';

const gridMs = useSetting('gridMs');
const switches = {
  'Snap to neighbours': useSetting('snapsToNeighbours'),
  'Play an event after dragging it': useSetting('playsAfterDrag'),
  'Play when the file changes on disk': useSetting('playsOnReload'),
};
</script>

<template>
  <h3>Editing options</h3>
  <label class="row">
    <span class="grow">Snap to a grid</span>
    <select v-model="gridMs">
      <option v-for="stepMs in [1, 5, 10, 25, 50, 100]" :key="stepMs" :value="stepMs">
        {{ stepMs > 1 ? `${stepMs} ms` : 'Off' }}
      </option>
    </select>
  </label>
  <label v-for="(setting, label) in switches" :key="label" class="row"
    ><input v-model="setting.value" type="checkbox" />{{ label }}</label
  >
  <p class="small muted">Markers always attract. Hold Alt to drag without snapping.</p>
</template>
