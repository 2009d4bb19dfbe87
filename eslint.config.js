import { builtinModules } from 'node:module';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importOrder } from './scripts/import-order.js';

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
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const ONE_STEP = [
  {
    selector:
      ':matches(VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression], AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression])',
    message: 'Give each name a statement of its own.',
  },
  { selector: 'ReturnStatement > UnaryExpression[operator=void]', message: 'Make the call, then return.' },
];
const inside = (outer, inner) => `${outer} ${inner}:not(${outer} :function *)`;
const NOTHING_HIDDEN = [
  {
    selector: [
      ':matches(IfStatement, WhileStatement, DoWhileStatement, ConditionalExpression) > .test',
      'LogicalExpression > *',
    ]
      .flatMap((condition) => [
        `${condition}:matches(AwaitExpression, AssignmentExpression, UpdateExpression)`,
        inside(condition, ':matches(AwaitExpression, AssignmentExpression, UpdateExpression)'),
      ])
      .join(', '),
    message: 'A condition hides no await and no change. Give that a statement of its own.',
  },
  {
    selector:
      'AssignmentExpression:not(ExpressionStatement > .expression, ArrowFunctionExpression > .body, ForStatement > *, VOnExpression *)',
    message: 'Assign in a statement of its own.',
  },
];

const NO_EARLY_TEXT = {
  selector: 'TaggedTemplateExpression[tag.name=t]:not(:function *, PropertyDefinition *)',
  message: 'A module is loaded before the language is. Use phrase`...` for its constants.',
};
const NO_BARE_ERROR = {
  selector: 'NewExpression[callee.name=UserError] > Literal',
  message: 'Users read this, so write it as t`...`.',
};

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  {
    files: ['*.js', 'packaging/**/*.js', 'scripts/**', 'test/**'],
    languageOptions: { globals: globals.node },
  },
  { rules: { 'no-restricted-syntax': ['error', ...ONE_STEP] } },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    plugins: { project: { rules: { 'import-order': importOrder } } },
    rules: {
      'project/import-order': 'error',
      eqeqeq: 'error',
      'no-restricted-syntax': ['error', ...ONE_STEP, ...NOTHING_HIDDEN, NO_BARE_ERROR],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{common,main,renderer}/**/*.ts'],
    rules: {
      'no-restricted-syntax': ['error', ...ONE_STEP, ...NOTHING_HIDDEN, NO_BARE_ERROR, NO_EARLY_TEXT],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: {
      parser: vue.configs['flat/base'][1].languageOptions.parser,
      parserOptions: { parser: typescript.parser },
      globals: globals.browser,
    },
    rules: {
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      // Units, and the API's own words, are the same in every language.
      'vue/no-bare-strings-in-template': [
        'error',
        {
          allowlist: ['/[^A-Za-z]/', '/\\b(ms|s|Hz|HD|JSON|[A-Z]|any|time|preset|systemUsage)\\b/'],
          attributes: { '/.+/': ['title', 'aria-label', 'label', 'placeholder'] },
        },
      ],
    },
  },
  forbid(['common/**', 'resources/**'], NODE, ELECTRON, VUE),
  forbid(['renderer/**'], NODE, ELECTRON),
  forbid(['main/**'], ELECTRON, VUE),
  forbid(['main/index.ts', 'main/shell/**'], VUE),
  forbid(['preload/**'], NODE, VUE),
  prettier,
);
