<script setup lang="ts">
import { t } from '../../common/language/translate';
import { plural } from '../../common/text';
import { useEditor } from './editor-store';

defineProps<{ verb: string }>();
const editor = useEditor();
</script>

<template>
  <h3>
    {{ verb }}
    {{ editor.selected.length ? plural(editor.selected.length, 'selected event') : t`the whole effect` }}
  </h3>
</template>
