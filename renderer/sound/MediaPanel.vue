<script setup lang="ts">
import { Paperclip, Unlink } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_EFFECT_MS } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { useTabs } from '../tabs/tabs-store';
import { attachMedia, followLink, markLinkEdited, removeMedia } from './media-links';
import SoundPanel from './SoundPanel.vue';
import { useTabSound } from './tab-sound-store';

const tabs = useTabs();
const sound = useTabSound();
const path = computed(() => tabs.active.soundFile?.path ?? tabs.active.unfollowed?.link.path);
const offsetMs = computed({
  get: () => tabs.active.mediaOffsetMs,
  set(value) {
    tabs.active.mediaOffsetMs = value;
    markLinkEdited(tabs.active);
  },
});
</script>

<template>
  <section v-if="path" class="media stack" :aria-label="t`Sound or video`">
    <div class="row">
      <strong class="grow clip" :title="path">{{ path.split(/[/\\]/).at(-1) }}</strong>
      <IconButton
        :label="t`Attach another sound or video`"
        :icon="Paperclip"
        @click="attachMedia(tabs.active)"
      />
      <IconButton :label="t`Remove the link`" :icon="Unlink" @click="removeMedia(tabs.active)" />
    </div>
    <template v-if="tabs.active.unfollowed">
      <template v-if="tabs.active.unfollowed.state === 'outside'">
        <p class="small warning prose">{{ t`This link leads out of the preset's folder, to ${path}.` }}</p>
        <button type="button" class="button" @click="followLink(tabs.active, true)">{{ t`Open it` }}</button>
      </template>
      <p v-else class="small warning prose">{{ t`It is no longer at ${path}.` }}</p>
      <button type="button" class="button" @click="attachMedia(tabs.active)">{{ t`Locate…` }}</button>
    </template>
    <template v-else-if="sound.summary">
      <p v-for="warning in sound.summary.warnings" :key="warning" class="small warning">{{ warning }}</p>
      <label class="row small muted">
        <span class="grow">{{ t`The effect starts at` }}</span>
        <NumberField
          v-model="offsetMs"
          :label="t`The effect starts at`"
          :min="-MAX_EFFECT_MS"
          :max="MAX_EFFECT_MS"
        />ms
      </label>
      <SoundPanel v-if="sound.summary.sampleRate > 0" :summary="sound.summary" />
    </template>
  </section>
</template>

<style scoped>
.media [type='number'] {
  width: 68px;
  color: var(--text);
}
</style>
