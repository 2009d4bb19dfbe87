<script setup lang="ts">
defineProps<{ facts: Record<string, string | number> }>();
</script>

<template>
  <dl class="facts">
    <template v-for="(value, name) in facts" :key="name">
      <dt>{{ name }}</dt>
      <dd class="prose">{{ value }}</dd>
    </template>
  </dl>
</template>
