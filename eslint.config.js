import { builtinModules } from 'node:module';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['{common,main,preload,renderer,resources}/**/*.{ts,vue}'];

const NODE = {
  regex: `^(node:|node-hid$|(${builtinModules.join('|')})$)`,
  message: 'This code also runs without Node.',
};
const ELECTRON = {
  regex: '^electron($|[/-])',
  message: 'Only main/index.ts, main/shell/ and preload/ know Electron.',
};
const VUE = { regex: '^(vue|pinia|reka-ui|@vueuse/.*|@lucide/vue)$', message: 'Only renderer/ knows Vue.' };
const folders = (...names) => ({
  regex: `^\\.{1,2}/(.*/)?(${names.join('|')})(/|$)`,
  message: 'See "Layout" in docs/architecture.md for the direction of imports.',
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  {
    files: ['*.js', 'packaging/**/*.js', 'scripts/**', 'test/**'],
    languageOptions: { globals: globals.node },
  },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: {
      parser: vue.configs['flat/base'][1].languageOptions.parser,
      parserOptions: { parser: typescript.parser },
      globals: globals.browser,
    },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  forbid(['common/**', 'resources/**'], NODE, ELECTRON, VUE, folders('main', 'preload', 'renderer')),
  forbid(['renderer/**'], NODE, ELECTRON, folders('main', 'preload')),
  forbid(['main/**'], ELECTRON, VUE, folders('shell', 'preload', 'renderer')),
  forbid(['main/index.ts', 'main/shell/**'], VUE, folders('preload', 'renderer')),
  forbid(['preload/**'], NODE, VUE, folders('main', 'renderer')),
  prettier,
);
