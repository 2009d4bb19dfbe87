import { createLucideIcon } from '@lucide/vue';

// Each shows what the chart draws for its event.
export const TransientIcon = createLucideIcon('transient', [
  ['circle', { cx: '12', cy: '6', r: '3', fill: 'currentColor', key: 'head' }],
  ['path', { d: 'M12 9v12M4 21h16', key: 'stem' }],
]);

export const ContinuousIcon = createLucideIcon('continuous', [
  ['path', { d: 'M2 21 7 6l7 4h4l4 11z', key: 'shape' }],
]);
