import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compileScript, parse } from 'vue/compiler-sfc';
import { ROOT } from './shared';

function codeOf(file) {
  const text = readFileSync(join(ROOT, file), 'utf8');
  if (!file.endsWith('.vue')) return text;
  const { descriptor } = parse(text, { filename: join(ROOT, file) });
  if (!descriptor.scriptSetup) return '';
  return compileScript(descriptor, { id: file, inlineTemplate: true, fs: ts.sys }).content;
}

/** Vue wraps what a template takes from its script. */
const nameOf = (node) => node.getText().replace(/^_unref\((\w+)\)$/, '$1');

function keyOf(node) {
  if (ts.isTaggedTemplateExpression(node) && ['t', 'phrase'].includes(nameOf(node.tag))) {
    const { text, head, templateSpans } = node.template;
    return (
      text ?? head.text + templateSpans.map(({ literal }, index) => `{${index}}${literal.text}`).join('')
    );
  }
  if (!ts.isCallExpression(node)) return undefined;
  if (nameOf(node.expression) === 'translatable') return node.arguments[0].text;
  return nameOf(node.expression) === 'plural' ? `{0} ${node.arguments[1].text}s` : undefined;
}

/** Every key that the source asks to have translated, with the first file that does. */
export function sentencesInSource() {
  const files = ['common', 'main', 'renderer']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => /\.(ts|vue)$/.test(file));
  const sentences = new Map();
  for (const file of files.sort()) {
    const visit = (node) => {
      const key = keyOf(node);
      if (key && !sentences.has(key)) sentences.set(key, file);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile('source.ts', codeOf(file), ts.ScriptTarget.Latest, true));
  }
  return sentences;
}
