// Vue has looked for a document by now, and has rightly found none.
import 'vue';

export const startState = {};

Object.assign(globalThis, {
  document: { activeElement: null, getElementById: () => null },
  requestAnimationFrame: (callback) => setTimeout(callback),
  AudioContext: class {},
});
// Node has one of its own from version 21 on.
globalThis.navigator ??= { userAgent: '' };
