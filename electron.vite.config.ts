import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

// The oldest runtimes that the app and the command line run on.
const NODE = 'node20';
const CHROME = 'chrome130';

// The licence texts of what is bundled, which every package must carry.
const LICENCES = { fileName: 'licenses.md' };

const isOfTheWindow = (id: string): boolean => !/gamepad|modulepreload|\.html$|renderer.main\.ts$/.test(id);

export default defineConfig({
  main: {
    // The ES build of jsonc-parser can be bundled; its UMD build cannot.
    // fflate's Node build declares a `require` that clashes with the bundler's.
    resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js', fflate: 'fflate/browser' } },
    build: {
      target: NODE,
      license: LICENCES,
      rollupOptions: {
        preserveEntrySignatures: 'exports-only',
        input: {
          index: 'main/index.ts',
          cli: 'main/cli/index.ts',
          api: 'main/api.ts',
          'loader-hooks': 'main/script/loader-hooks.ts',
          'hid-helper': 'main/backends/hid/helper.ts',
          'library-worker': 'main/library/worker.ts',
          'sound-worker': 'main/sound/worker.ts',
          'motion-worker': 'main/measuring/worker.ts',
          'playback-worker': 'main/engine/playback/worker.ts',
        },
        // One flat folder, so that a worker's file lies beside whichever chunk starts it.
        output: { format: 'es', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      target: NODE,
      // A sandboxed preload cannot be an ES module.
      rollupOptions: { input: 'preload/index.ts', output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [vue({ features: { optionsAPI: false } })],
    worker: { format: 'es' },
    build: {
      target: CHROME,
      outDir: 'out/renderer',
      minify: true,
      cssCodeSplit: false,
      modulePreload: { polyfill: false },
      license: LICENCES,
      // The content security policy allows no data: URLs.
      assetsInlineLimit: 0,
      rollupOptions: {
        input: { index: resolve('renderer/index.html'), gamepads: resolve('renderer/gamepads.html') },
        // Each file that the start has to fetch costs it more than the file's size does.
        output: { codeSplitting: { groups: [{ name: 'window', tags: ['$initial'], test: isOfTheWindow }] } },
      },
    },
  },
});
