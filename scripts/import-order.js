// The order among the folders of each tree, and the ESLint rule that holds them to it.
import path from 'node:path';
import { projectDir } from './setup/paths.js';

/**
 * A part is a folder or a file at the top of its tree. It may import only those in the rows above its own.
 * @type {Record<string, string[][]>}
 */
const ORDERS = {
  common: [
    ['language'],
    ['measurement'],
    ['numbers', 'queue', 'file-name', 'device', 'gamepad-api', 'panes'],
    ['text'],
    ['effect', 'motion'],
    ['edit', 'playback'],
    ['ohos'],
    ['sound', 'target-models'],
    ['library'],
    ['formats'],
    ['api', 'tabs'],
    ['settings'],
    ['ipc'],
  ],
  main: [
    ['files', 'native', 'patience', 'threads'],
    ['backends', 'settings', 'sound'],
    ['library'],
    ['engine'],
    ['measuring', 'script'],
    ['api', 'cli', 'shell'],
    ['index'],
  ],
  renderer: [
    ['core', 'env', 'styles', 'worker'],
    ['controls', 'tabs'],
    ['play-bar'],
    ['devices', 'library'],
    ['sound'],
    ['chart', 'files', 'json'],
    ['console', 'editor', 'export', 'problems', 'tab-bar'],
    ['inspector'],
    ['window'],
    ['main'],
  ],
};

/**
 * What each tree may import beside itself.
 * @type {Record<string, string[]>}
 */
const OTHER_TREES = {
  common: [],
  resources: ['common'],
  main: ['common', 'resources', 'package.json'],
  preload: ['common'],
  renderer: ['common', 'resources'],
};

/** @param {string} file */
function placeOf(file) {
  const [tree, name = ''] = path.relative(projectDir, file).split(path.sep);
  const [part] = name.split('.');
  return { tree, part, row: ORDERS[tree]?.findIndex((parts) => parts.includes(part)) };
}

/** @type {import('eslint').Rule.RuleModule} */
export const importOrder = {
  meta: {
    messages: {
      against: '{{from}} may not import {{to}}. See "Layout" in docs/architecture.md.',
      unplaced: '{{from}} has no place yet. Give it one in scripts/import-order.js and docs/architecture.md.',
    },
  },
  create(context) {
    const own = placeOf(context.filename);
    const from = `${own.tree}/${own.part}`;
    if (own.row === -1)
      return { Program: (node) => context.report({ node, messageId: 'unplaced', data: { from } }) };

    /** @param {ReturnType<typeof placeOf>} other */
    function isAllowed({ tree, part, row }) {
      if (tree !== own.tree) return OTHER_TREES[own.tree].includes(tree);
      return row === undefined || part === own.part || row < own.row;
    }

    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const other = placeOf(path.resolve(path.dirname(context.filename), source.value));
      if (isAllowed(other)) return;
      context.report({
        node: source,
        messageId: 'against',
        data: { from, to: `${other.tree}/${other.part}` },
      });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
