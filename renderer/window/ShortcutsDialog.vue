<script setup lang="ts">
import { COMMAND_NAMES, type CommandName, commandOf } from '../../common/ipc/commands';
import { t } from '../../common/language/translate';
import ModalDialog from '../controls/ModalDialog.vue';
import { chordOf, modifierName } from '../core/commands';

type Row = [what: string, keys: string];

function rowsOf(keyOf: (name: CommandName) => string | undefined): Row[] {
  return COMMAND_NAMES.flatMap((name): Row[] => {
    const key = keyOf(name);
    return key ? [[commandOf(name).label.text.replace('…', ''), key]] : [];
  });
}

const SECTIONS: Record<string, Row[]> = {
  [t`Anywhere`]: [
    [t`Play or Pause`, t`Space`],
    [t`Stop Everything`, 'Esc'],
    [t`Open the Context Menu`, 'Shift+F10'],
    ...rowsOf(chordOf),
  ],
  [t`On the chart`]: [
    ...rowsOf((name) => commandOf(name).chartKey),
    [t`Next or Previous Event`, 'Page Down, Up'],
    [t`Next or Previous Point`, '. ,'],
    [t`Add to the Selection`, t`Shift with those`],
    [t`Move in Time`, '← →'],
    [t`Change the Intensity`, '↑ ↓'],
    [t`Stretch`, 'Alt+← →'],
    [t`Change the Frequency`, 'Alt+↑ ↓'],
    [t`In Larger Steps`, t`Shift with those`],
    [t`Playhead to a Marker or an Edge`, '[ ]'],
    [t`Playhead to the Start or the End`, 'Home, End'],
    [t`Draw with the Pen, and Lift It`, t`Arrows, Enter`],
  ],
  [t`With the mouse`]: [
    [t`Add a Transient or a Point`, t`Double-click`],
    [t`Add a Continuous Event`, t`Shift+double-click`],
    [t`Drag Without Snapping`, t`Alt+drag`],
    [t`Zoom`, t`Wheel`],
    [t`Pan`, t`Shift+wheel, ${modifierName()}+drag`],
    [t`Loop a Range`, t`Drag above the ruler`],
  ],
  [t`In the library`]: [
    [t`Play the Next or Previous`, '↓ ↑'],
    [t`Open in a Tab That Stays`, 'Enter'],
    [t`Fold or Unfold a Group`, '← →'],
    [t`Rename, Tag and Describe`, 'F2'],
    [t`Mark as a Favourite`, 'F'],
    [t`Move to the Trash`, 'Delete'],
  ],
};

const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <ModalDialog :title="t`Keyboard shortcuts`" width="wide" @close="emit('close')">
    <div class="sections" tabindex="0" role="group" :aria-label="t`Shortcuts`">
      <section v-for="(rows, title) in SECTIONS" :key="title">
        <h3 class="caption">{{ title }}</h3>
        <dl>
          <div v-for="[what, keys] in rows" :key="what + keys" class="row">
            <dt class="grow">{{ what }}</dt>
            <dd class="small">{{ keys }}</dd>
          </div>
        </dl>
      </section>
    </div>
    <template #actions
      ><button type="button" class="button primary" @click="emit('close')">{{ t`Done` }}</button></template
    >
  </ModalDialog>
</template>

<style scoped>
.sections {
  flex: none;
  columns: 3 260px;
  column-gap: 32px;
  outline: none;
}

section {
  margin-bottom: 16px;
}

h3 {
  margin-bottom: 4px;
  break-after: avoid;
}

.row {
  height: 24px;
  break-inside: avoid;
}

dd {
  padding: 0 6px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--panel);
  white-space: nowrap;
}
</style>
