// In one module, so that the page fetches them together after its first frame.
export { default as DevicesPane } from '../devices/DevicesPane.vue';
export { default as SidePane } from '../inspector/SidePane.vue';
export { default as LibraryPane } from '../library/LibraryPane.vue';
export { default as ProblemsPane } from '../problems/ProblemsPane.vue';
