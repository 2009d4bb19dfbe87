// A struct becomes a class. Each of its fields asks the runtime for its value, and the class is then wrapped so
// that it can be called like a function. Decorators are passed to the runtime as data.

import type { ClassDeclaration, PropertyDefinition } from 'acorn';
import { type ArkNode, BUILDER_DECORATORS, type Decorator, STYLE_DECORATORS } from './arkts-parser';
import { rewriteUi } from './rewrite-ui';
import { RUNTIME, type SourceEdits } from './source-edits';

const hasDecorator = ({ decorators = [] }: ArkNode, names: string[]): boolean =>
  decorators.some(({ name }) => names.includes(name));

/** An object of each decorator's arguments, on one line. */
function decoratorsCode(decorators: Decorator[] = []): string {
  const entries = decorators.map(
    ({ name, argumentText }) =>
      `${JSON.stringify(name)}: () => [${argumentText.includes('\n') ? '' : argumentText}]`,
  );
  return `{ ${entries.join(', ')} }`;
}

/** Each field asks the runtime for its value, which may come from the parent or from a store. */
function rewriteField(field: PropertyDefinition & ArkNode, edits: SourceEdits): void {
  if (field.static || field.key.type !== 'Identifier') return;
  const call = `${RUNTIME}.field('${field.key.name}', ${decoratorsCode(field.decorators)}`;
  const endOffset = edits.source[field.end - 1] === ';' ? field.end - 1 : field.end;
  if (!field.value) return edits.insert(endOffset, ` = ${call});`);
  // The value's own brackets are outside its node.
  const { typeAnnotation } = field as { typeAnnotation?: ArkNode };
  edits.insert(edits.source.indexOf('=', (typeAnnotation ?? field.key).end) + 1, ` ${call}, () => (`);
  edits.insert(endOffset, '));');
}

export function rewriteStruct(struct: ClassDeclaration & ArkNode, edits: SourceEdits): void {
  const { name, end: nameEnd } = struct.id;
  edits.replace(struct.start, struct.start + 'struct'.length, 'class');
  if (!struct.superClass)
    edits.insert(Math.max(nameEnd, struct.body.start), ` extends ${RUNTIME}.Component `);
  const monitors: string[] = [];
  for (const member of struct.body.body as ArkNode[]) {
    if (member.type === 'PropertyDefinition') rewriteField(member, edits);
    if (member.type !== 'MethodDefinition' || member.key.type !== 'Identifier') continue;
    const method = member.key.name;
    if (method === 'build' && !hasDecorator(member, BUILDER_DECORATORS)) rewriteUi(member.value.body, edits);
    if (hasDecorator(member, ['Monitor'])) monitors.push(`${method}: ${decoratorsCode(member.decorators)}`);
  }
  const options = `${decoratorsCode(struct.decorators)}, { ${monitors.join(', ')} }, import.meta.url`;
  edits.insert(struct.end, `; ${name} = ${RUNTIME}.struct(${name}, ${options});`);
}

/** For a function or a method that is a builder or a style. */
export function rewriteUiFunction(node: ArkNode, edits: SourceEdits): void {
  if (!hasDecorator(node, [...BUILDER_DECORATORS, ...STYLE_DECORATORS])) return;
  if (node.type === 'MethodDefinition') rewriteUi(node.value.body, edits);
  if (node.type !== 'FunctionDeclaration' || !node.id) return;
  rewriteUi(node.body, edits);
  if (hasDecorator(node, STYLE_DECORATORS))
    edits.insert(node.end, `; ${RUNTIME}.style('${node.id.name}', ${node.id.name});`);
}
