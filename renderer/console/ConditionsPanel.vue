<script setup lang="ts">
import { type Conditions, RINGER_MODES } from '../../common/api/conditions';
import { t } from '../../common/language/translate';
import { useSetting } from '../core/settings-store';

type Switch = Exclude<keyof Conditions, 'ringerMode'>;

const MODE_NAMES = { normal: t`normal`, vibrate: t`vibrate`, silent: t`silent` };
const SWITCHES: Record<Switch, string> = {
  hasPermission: t`VIBRATE permission`,
  isMuted: t`Mute`,
  doNotDisturb: t`Do not disturb`,
  hapticFeedback: t`Haptic feedback`,
  vibrateWhenRinging: t`Vibrate when ringing`,
  isOnAllowList: t`App may disturb`,
  isInputMethod: t`App is a keyboard`,
  isSystemApp: t`App is a system app`,
};

const conditions = useSetting('phone');

function set(key: keyof Conditions, { target }: Event): void {
  const value = target instanceof HTMLSelectElement ? target.value : (target as HTMLInputElement).checked;
  conditions.value = { ...conditions.value, [key]: value };
}
</script>

<template>
  <section class="stack" :aria-label="t`Phone settings`">
    <h3 class="caption">{{ t`Phone settings` }}</h3>
    <div class="switches small">
      <label v-for="(label, key) in SWITCHES" :key class="row">
        <input type="checkbox" :checked="conditions[key]" @change="set(key, $event)" />{{ label }}
      </label>
    </div>
    <label class="row small">
      {{ t`Ringer mode` }}
      <select :value="conditions.ringerMode" @change="set('ringerMode', $event)">
        <option v-for="mode in RINGER_MODES" :key="mode" :value="mode">{{ MODE_NAMES[mode] }}</option>
      </select>
    </label>
    <p class="small muted">{{ t`These govern API calls. Play always plays.` }}</p>
  </section>
</template>

<style scoped>
section {
  padding: 8px 12px;
}

.switches {
  display: grid;
  grid-auto-flow: column;
  grid-template-rows: repeat(4, auto);
  gap: 6px 10px;
  white-space: nowrap;
}

.switches label {
  gap: 6px;
}
</style>
