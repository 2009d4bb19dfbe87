import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst, Visitor } from 'vite';
import { compileScript, parse } from 'vue/compiler-sfc';
import { ROOT } from './shared';

const textOf = (path) => readFileSync(path, 'utf8');

function codeOf(file) {
  const text = textOf(join(ROOT, file));
  if (!file.endsWith('.vue')) return text;
  const { descriptor } = parse(text, { filename: join(ROOT, file) });
  if (!descriptor.scriptSetup) return '';
  return compileScript(descriptor, {
    id: file,
    inlineTemplate: true,
    fs: { fileExists: existsSync, readFile: textOf },
  }).content;
}

/** Vue wraps what a template takes from its script. */
const nameOf = (node) => (node.callee?.name === '_unref' ? node.arguments[0].name : node.name);

function templateKeyOf({ tag, quasi }) {
  if (!['t', 'phrase'].includes(nameOf(tag))) return undefined;
  return quasi.quasis
    .map(({ value }) => value.cooked)
    .reduce((key, text, index) => `${key}{${index - 1}}${text}`);
}

function callKeyOf({ callee, arguments: [first, second] }) {
  if (nameOf(callee) === 'translatable') return first.value;
  return nameOf(callee) === 'plural' ? `{0} ${second.value}s` : undefined;
}

/** Every key that the source asks to have translated. */
export function sentencesInSource() {
  const files = ['common', 'main', 'renderer']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => /\.(ts|vue)$/.test(file));
  const keys = [];
  const visitor = new Visitor({
    TaggedTemplateExpression: (node) => keys.push(templateKeyOf(node)),
    CallExpression: (node) => keys.push(callKeyOf(node)),
  });
  for (const file of files) visitor.visit(parseAst(codeOf(file), { lang: 'ts' }));
  return new Set(keys.filter(Boolean));
}
