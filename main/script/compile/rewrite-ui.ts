// `Row(a) { ... }.width(b)` becomes `add(this, 'Row', site, () => Row, () => [a], {}, () => { ... }).set('width', () => [b])`.
// The arguments are wrapped in functions, so that those of layout and style need never be worked out.

import type { CallExpression, Node } from 'acorn';
import { type ArkNode, type ComponentWithChildren, childrenOf } from './arkts-parser';
import { RUNTIME, type SourceEdits } from './source-edits';

const LISTS = ['ForEach', 'LazyForEach'];

interface Chain {
  head: ArkNode;
  attributes: { name: string; call: CallExpression; fromOffset: number }[];
}

/** Takes `.name(...)` off the end for as long as a component is left. */
function chainOf(node: ArkNode): Chain | undefined {
  if (node.type === 'ComponentWithChildren' || node.type === 'StyledComponent')
    return { head: node, attributes: [] };
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const inner = callee.type === 'MemberExpression' && !callee.computed ? chainOf(callee.object) : undefined;
  if (!inner || callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier')
    return { head: node, attributes: [] };
  return {
    ...inner,
    attributes: [
      ...inner.attributes,
      { name: callee.property.name, call: node, fromOffset: callee.object.end },
    ],
  };
}

function nameOf({ callee }: CallExpression): string {
  const last = callee.type === 'MemberExpression' ? callee.property : callee;
  return last.type === 'Identifier' ? last.name : '';
}

/** The owner's field that a value names, as `this.on`, `$$this.on`, `this.on!!` or `$on`. */
function fieldIn(value: ArkNode): string | undefined {
  if ((value.type as string) === 'TSNonNullExpression') return fieldIn(childrenOf(value)[0]);
  if (value.type === 'Identifier') return /^\$(\w+)$/.exec(value.name)?.[1];
  if (value.type !== 'MemberExpression' || value.computed || value.property.type !== 'Identifier')
    return undefined;
  const { object } = value;
  return object.type === 'ThisExpression' || (object.type === 'Identifier' && object.name === '$$this')
    ? value.property.name
    : undefined;
}

/** Which of a component's properties are given a field of the owner, since a `@Link` shares that field. */
function linksOf({ arguments: [first] }: CallExpression, edits: SourceEdits): Record<string, string> {
  const links: Record<string, string> = {};
  for (const property of first?.type === 'ObjectExpression' ? first.properties : []) {
    if (property.type !== 'Property' || property.key.type !== 'Identifier' || property.shorthand) continue;
    const { key, value } = property;
    const field = fieldIn(value);
    if (field) links[key.name] = field;
    // `$$` and `!!` bind both ways, which is a property and an event to change it.
    if (field && /^\$\$|!!$/.test(edits.source.slice(value.start, value.end))) links[`$${key.name}`] = field;
    if (field && value.type === 'Identifier')
      edits.replace(value.start, value.end, `(this && '${field}' in this ? this.${field} : ${value.name})`);
  }
  return links;
}

/** Turns the brackets of a call into those of a list, within the two texts. */
function wrapArguments(
  call: CallExpression,
  fromOffset: number,
  before: string,
  after: string,
  edits: SourceEdits,
): void {
  // What stands between the name and the first argument may hold type arguments and the argument's own brackets.
  const { typeArguments } = call as { typeArguments?: Node };
  const openOffset = edits.source.indexOf('(', (typeArguments ?? call.callee).end);
  edits.replace(fromOffset, openOffset + 1, `${before}() => [`);
  edits.replace(call.end - 1, call.end, `]${after}`);
}

function rewriteItems(builder: ArkNode | undefined, edits: SourceEdits): void {
  if (builder?.type !== 'ArrowFunctionExpression' && builder?.type !== 'FunctionExpression') return;
  if (builder.body.type === 'BlockStatement') rewriteUi(builder.body, edits);
  else rewriteChain(builder.body, edits);
}

function rewriteHead(head: CallExpression | ComponentWithChildren, edits: SourceEdits): void {
  const call = head.type === 'CallExpression' ? head : head.call;
  const name = nameOf(call);
  edits.insert(call.start, `${RUNTIME}.add(this, ${JSON.stringify(name)}, ${call.start}, () => `);
  const links = JSON.stringify(linksOf(call, edits));
  wrapArguments(call, call.callee.end, ', ', `, ${links}${head === call ? ')' : ', () => '}`, edits);
  if (LISTS.includes(name)) rewriteItems(call.arguments.at(1), edits);
  if (head.type === 'CallExpression') return;
  rewriteUi(head.body, edits);
  edits.replace(head.end - 1, head.end, '})');
}

function rewriteChain(expression: ArkNode, edits: SourceEdits): void {
  const { head, attributes = [] } = chainOf(expression) ?? {};
  if (head?.type === 'StyledComponent') edits.insert(head.start, `${RUNTIME}.styled()`);
  else if (head?.type === 'CallExpression' || head?.type === 'ComponentWithChildren')
    rewriteHead(head, edits);
  for (const { name, call, fromOffset } of attributes) {
    wrapArguments(call, fromOffset, `.set(${JSON.stringify(name)}, `, ')', edits);
    // The items of a `Repeat`.
    if (name === 'each' || name === 'template')
      rewriteItems(call.arguments.at(name === 'each' ? 0 : 1), edits);
  }
}

/** For the body of `build()`, of a builder or of a style, and any statement within it. */
export function rewriteUi(statement: ArkNode, edits: SourceEdits): void {
  if (statement.type === 'BlockStatement') {
    for (const inner of statement.body) {
      rewriteUi(inner, edits);
      if (inner.type === 'ExpressionStatement') edits.insert(inner.end, ';');
    }
  } else if (statement.type === 'IfStatement') {
    rewriteUi(statement.consequent, edits);
    if (statement.alternate) rewriteUi(statement.alternate, edits);
  } else if (statement.type === 'ExpressionStatement') rewriteChain(statement.expression, edits);
}
