interface Window {
  lab: import('../common/ipc/contract').Bridge;
}

// For ESLint, whose TypeScript cannot read .vue files. vue-tsc uses their real types.
declare module '*.vue' {
  import type { DefineComponent } from 'vue';
  const component: DefineComponent;
  export default component;
}
