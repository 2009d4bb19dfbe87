// Makes a module that Node can load from ArkTS. The text is parsed, and each piece of ArkTS's own syntax is edited
// in place into a call of our runtime. The types are stripped last. No line moves, so an error names the user's
// own line.

import type { ClassDeclaration, Program } from 'acorn';
import { transform } from 'sucrase';
import { t } from '../../../common/language/translate';
import { messageOf } from '../../../common/text';
import { type ArkNode, nodesIn, parseArkTs } from './arkts-parser';
import { rewriteStruct, rewriteUiFunction } from './rewrite-structs';
import { rewriteNamespaces, typeExportsCode } from './rewrite-types';
import { RUNTIME, SourceEdits } from './source-edits';

export interface Compiled {
  code: string;
  /** What the script takes from each module, so that one which we lack can be given those exports. */
  importedNames: Map<string, string[]>;
}

/** Those of ArkUI, of its state, and of the phone's threads. Any other is an app's own, and has an effect that we skip. */
const ARKTS_DECORATORS = new Set(
  `Entry Component ComponentV2 CustomDialog Preview Reusable ReusableV2 Builder LocalBuilder BuilderParam Styles Extend
  AnimatableExtend State Prop Link ObjectLink Provide Consume Provider Consumer Watch Monitor Computed Local Param Once
  Event Require StorageLink StorageProp LocalStorageLink LocalStorageProp Observed ObservedV2 Track Trace Type Sendable Concurrent`.split(
    /\s+/,
  ),
);

const stripTypes = (text: string): string =>
  transform(text, { transforms: ['typescript'], disableESTransforms: true }).code;

function importedNamesOf(program: Program, nodes: ArkNode[]): Compiled['importedNames'] {
  const membersOf = (namespace: string): string[] =>
    nodes.flatMap((node) =>
      node.type === 'MemberExpression' &&
      node.object.type === 'Identifier' &&
      node.object.name === namespace &&
      node.property.type === 'Identifier'
        ? node.property.name
        : [],
    );
  const namesOf = (specifier: ArkNode): string[] => {
    if (specifier.type === 'ImportNamespaceSpecifier') return membersOf(specifier.local.name);
    if (specifier.type !== 'ImportSpecifier' && specifier.type !== 'ExportSpecifier') return [];
    const name = specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local;
    return [name.type === 'Identifier' ? name.name : String(name.value)];
  };
  const names: Compiled['importedNames'] = new Map();
  for (const statement of program.body) {
    if (
      (statement.type !== 'ImportDeclaration' && statement.type !== 'ExportNamedDeclaration') ||
      !statement.source
    )
      continue;
    const module = String(statement.source.value);
    names.set(module, [...(names.get(module) ?? []), ...statement.specifiers.flatMap(namesOf)]);
  }
  return names;
}

/** ArkUI has hundreds of globals, all with a capital. These are the names that the script may mean as one. */
function capitalisedNames(nodes: ArkNode[]): string[] {
  const used = nodes.flatMap((node) => {
    if (node.type === 'CallExpression' || node.type === 'NewExpression') return node.callee;
    if (node.type === 'MemberExpression') return node.object;
    return ('superClass' in node && node.superClass) || [];
  });
  return [
    ...new Set(
      used.flatMap((node) => (node.type === 'Identifier' && /^[A-Z]/.test(node.name) ? node.name : [])),
    ),
  ];
}

function rewriteNode(node: ArkNode, edits: SourceEdits): void {
  for (const { start, end } of node.decorators ?? []) edits.replace(start, end, '');
  if (node.type === 'LazyImport') edits.replace(node.start, node.end, '');
  else if (node.type === 'StateStyle') edits.replace(node.start, node.end, '{}');
  else if (node.type === 'Identifier' && node.name === '$$this') edits.replace(node.start, node.end, 'this');
  else if (isStruct(node, edits.source)) rewriteStruct(node, edits);
  else rewriteUiFunction(node, edits);
}

function isStruct(node: ArkNode, source: string): node is ClassDeclaration & ArkNode {
  return node.type === 'ClassDeclaration' && source.startsWith('struct', node.start);
}

/** Plain TypeScript that Acorn does not take may still be taken by the stripper, whose output Acorn then reads. */
function parsed(text: string): { source: string; program: Program } {
  try {
    return { source: text, program: parseArkTs(text) };
  } catch (error) {
    try {
      const source = stripTypes(text);
      return { source, program: parseArkTs(source) };
    } catch {
      throw error;
    }
  }
}

function compile(path: string, text: string): Compiled {
  const { source, program } = parsed(text.replace(/^#!/, '//').replace(/\r\n?/g, '\n'));
  const nodes = nodesIn(program);
  const edits = new SourceEdits(source);
  if (/\.ets$/i.test(path) || nodes.some((node) => isStruct(node, source)))
    edits.insert(0, `${RUNTIME}.declare(${JSON.stringify(capitalisedNames(nodes))});`);
  for (const { name, loc } of nodes.flatMap(({ decorators = [] }) => decorators)) {
    const message = t`${path}, line ${loc?.start.line}: @${name} is no decorator of ArkTS, and is not applied.`;
    if (!ARKTS_DECORATORS.has(name)) edits.insert(0, `${RUNTIME}.warn(${JSON.stringify(message)});`);
  }
  rewriteNamespaces(program, edits);
  for (const node of nodes) rewriteNode(node, edits);
  return {
    code: stripTypes(edits.apply()) + typeExportsCode(program),
    importedNames: importedNamesOf(program, nodes),
  };
}

/** It takes TypeScript and JavaScript too. */
export function compileScript(path: string, text: string): Compiled {
  try {
    return compile(path, text);
  } catch (error) {
    const [, cause = messageOf(error), line] = /^(.*?)\.? \((\d+):\d+\)$/s.exec(messageOf(error)) ?? [];
    throw new Error(t`${path}${line ? t`, line ${line}` : ''}: ${cause}. Mend the syntax there.`, {
      cause: error,
    });
  }
}
