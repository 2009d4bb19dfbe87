<script setup lang="ts">
import { Gamepad2, Link2, MonitorPlay, SlidersHorizontal, Smartphone, Volume2 } from '@lucide/vue';
import type { Component } from 'vue';
import {
  describeAndroid,
  type Device,
  shownName,
  type Transport,
  TRANSPORT_NAMES,
} from '../../common/device';
import { t } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import PopoverButton from '../controls/PopoverButton.vue';
import { useNotices } from '../core/notices-store';
import DeviceDetails from './DeviceDetails.vue';
import { useDevices } from './devices-store';

defineProps<{ device: Device }>();
const devices = useDevices();
const notices = useNotices();

const ICONS: Partial<Record<Transport, Component>> = {
  virtual: MonitorPlay,
  audio: Volume2,
  adb: Smartphone,
};

async function copyUdevCommand(): Promise<void> {
  await window.lab.request('devices:copy-udev-command');
  notices.tell(t`Copied. Paste it into a terminal, then reconnect the pad.`);
}
</script>

<template>
  <li :class="{ local: device.isLocal }">
    <div class="line row">
      <button
        type="button"
        class="choose row grow"
        :aria-pressed="device.isLocal"
        @click="devices.choose(device)"
      >
        <component :is="ICONS[device.transport] ?? Gamepad2" />
        <span class="grow">
          <span class="name clip" :title="shownName(device)">{{ shownName(device) }}</span>
          <span class="about small muted clip">
            {{ TRANSPORT_NAMES[device.transport]
            }}<template v-if="device.hasAudioHaptics && device.isAudio"> · HD</template
            ><template v-if="device.phone"> · {{ describeAndroid(device.phone.apiLevel) }}</template
            ><template v-if="device.battery"> · {{ device.battery.percent }} %</template>
          </span>
        </span>
      </button>
      <IconButton
        v-if="!device.isLocal && !device.fault"
        :label="t`Also play on ${shownName(device)}`"
        :icon="Link2"
        :aria-pressed="device.isChosen"
        @click="devices.togglePlayingAlong(device)"
      />
      <PopoverButton :label="t`Details of ${shownName(device)}`" :icon="SlidersHorizontal" side="right">
        <DeviceDetails :device />
      </PopoverButton>
    </div>
    <p v-if="device.fault" class="small error prose">
      {{ device.fault }}
      <button v-if="device.needsUdevRules" type="button" class="link" @click="copyUdevCommand">
        {{ t`Copy the install command` }}
      </button>
    </p>
    <p v-else-if="device.refusal" class="small warning prose">
      {{ t`It did not vibrate. ${device.refusal}` }}
    </p>
  </li>
</template>

<style scoped>
li {
  margin: 0 6px;
  border-radius: 6px;
}

li:hover {
  background: var(--hover);
}

li.local {
  background: var(--accent-soft);
}

.line {
  gap: 0;
}

.choose {
  padding: 3px 6px;
  border-radius: 6px;
  line-height: 1.25;
}

.local .choose > svg {
  color: var(--accent);
}

.name,
.about {
  display: block;
}

p {
  padding: 0 6px 6px 29px;
}
</style>
