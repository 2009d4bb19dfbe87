// The type stripper sees one file at a time, and drops namespaces whole. These make up for both.

import type { Identifier, Node, Program } from 'acorn';
import { type ArkNode, childrenOf } from './arkts-parser';
import type { SourceEdits } from './source-edits';

interface Declaration extends Node {
  id?: Identifier | Node;
  body?: Declaration | Declaration[];
  declaration?: Declaration | null;
  declarations?: { id: ArkNode }[];
  declare?: boolean;
}

const TYPES = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration'];

const nameOf = ({ id }: Declaration): string => (id as Identifier | undefined)?.name ?? '';
const declared = (statement: Declaration): Declaration => statement.declaration ?? statement;

function boundNames(pattern: ArkNode): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'Property') return boundNames(pattern.value);
  return pattern.type === 'AssignmentPattern'
    ? boundNames(pattern.left)
    : childrenOf(pattern)
        .filter(({ type }) => !type.startsWith('TS'))
        .flatMap(boundNames);
}

function statementsOf({ body }: Declaration): Declaration[] {
  return body && 'type' in body && body.type === 'TSModuleBlock' ? (body.body as Declaration[]) : [];
}

function valuesOf(statement: Declaration): string[] {
  const node = declared(statement);
  if (node.declare || TYPES.includes(node.type) || node.type === 'TSDeclareFunction') return [];
  if (node.declarations) return node.declarations.flatMap(({ id }) => boundNames(id));
  const isTypesOnly =
    node.type === 'TSModuleDeclaration' && statementsOf(node).every((inner) => valuesOf(inner).length === 0);
  return node.id && !isTypesOnly ? [nameOf(node)] : [];
}

/** `namespace N { export const a = 1 }` becomes an object, with a getter for each export. */
function rewriteNamespace(
  statement: Declaration,
  isDeclaredBefore: boolean,
  isTopLevel: boolean,
  edits: SourceEdits,
): void {
  const namespace = declared(statement);
  const name = nameOf(namespace);
  const exported = statementsOf(namespace).filter(({ declaration }) => declaration);
  const getters = [...new Set(exported.flatMap(valuesOf))].map(
    (key) => `${key}: { get: () => ${key}, enumerable: true, configurable: true }`,
  );
  const exportWord = isTopLevel && statement.declaration ? 'export ' : '';
  const binding = isDeclaredBefore ? ';' : `${exportWord}const ${name} = {};`;
  const blockStart = (namespace.body as Declaration).start;
  edits.replace(
    statement.start,
    blockStart + 1,
    `${binding} { Object.defineProperties(${name}, { ${getters.join(', ')} });`,
  );
  for (const inner of exported) edits.replace(inner.start, inner.start + 'export'.length, '');
  rewriteNamespacesIn(statementsOf(namespace), false, edits);
}

function rewriteNamespacesIn(statements: Declaration[], isTopLevel: boolean, edits: SourceEdits): void {
  const seen = new Set<string>();
  for (const statement of statements) {
    const values = valuesOf(statement);
    if (declared(statement).type === 'TSModuleDeclaration' && values.length > 0)
      rewriteNamespace(statement, seen.has(values[0]), isTopLevel, edits);
    for (const name of values) seen.add(name);
  }
}

export function rewriteNamespaces(program: Program, edits: SourceEdits): void {
  rewriteNamespacesIn(program.body as Declaration[], true, edits);
}

/** Another file may pass a type on as if it were a value, so each exported type is also an export of no value. */
export function typeExportsCode(program: Program): string {
  const statements = program.body as Declaration[];
  const values = new Set(statements.flatMap(valuesOf));
  const names = statements
    .filter(({ type, declaration }) => type === 'ExportNamedDeclaration' && declaration)
    .map((statement) => nameOf(declared(statement)))
    .filter((name) => name && !values.has(name));
  const exports = [...new Set(names)].map((name) => `$noValue as ${name}`);
  return exports.length > 0 ? `\n;const $noValue = undefined; export { ${exports.join(', ')} };` : '';
}
