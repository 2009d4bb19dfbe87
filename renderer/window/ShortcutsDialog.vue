<script setup lang="ts">
import { COMMAND_NAMES, type CommandName, commandOf } from '../../common/ipc/commands';
import ModalDialog from '../controls/ModalDialog.vue';
import { chordOf, MODIFIER } from './key-hints';

type Row = [what: string, keys: string];

function rowsOf(keyOf: (name: CommandName) => string | undefined): Row[] {
  return COMMAND_NAMES.flatMap((name): Row[] => {
    const key = keyOf(name);
    return key ? [[commandOf(name).label.replace('…', ''), key]] : [];
  });
}

const SECTIONS: Record<string, Row[]> = {
  Anywhere: [
    ['Play or Pause', 'Space'],
    ['Stop Everything', 'Esc'],
    ['Open the Context Menu', 'Shift+F10'],
    ...rowsOf(chordOf),
  ],
  'On the chart': [
    ...rowsOf((name) => commandOf(name).chartKey),
    ['Next or Previous Event', 'Page Down, Up'],
    ['Next or Previous Point', '. ,'],
    ['Add to the Selection', 'Shift with those'],
    ['Move in Time', '← →'],
    ['Change the Intensity', '↑ ↓'],
    ['Stretch', 'Alt+← →'],
    ['Change the Frequency', 'Alt+↑ ↓'],
    ['In Larger Steps', 'Shift with those'],
    ['Playhead to a Marker or an Edge', '[ ]'],
    ['Playhead to the Start or the End', 'Home, End'],
    ['Draw with the Pen, and Lift It', 'Arrows, Enter'],
  ],
  'With the mouse': [
    ['Add a Transient or a Point', 'Double-click'],
    ['Add a Continuous Event', 'Shift+double-click'],
    ['Drag Without Snapping', 'Alt+drag'],
    ['Zoom', 'Wheel'],
    ['Pan', `Shift+wheel, ${MODIFIER}+drag`],
    ['Loop a Range', 'Drag above the ruler'],
  ],
  'In the library': [
    ['Play the Next or Previous', '↓ ↑'],
    ['Open in a Tab That Stays', 'Enter'],
    ['Fold or Unfold a Group', '← →'],
    ['Rename, Tag and Describe', 'F2'],
    ['Mark as a Favourite', 'F'],
    ['Move to the Trash', 'Delete'],
  ],
};

const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <ModalDialog title="Keyboard shortcuts" width="wide" @close="emit('close')">
    <div class="sections" tabindex="0" role="group" aria-label="Shortcuts">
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
      ><button type="button" class="button primary" @click="emit('close')">Done</button></template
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
