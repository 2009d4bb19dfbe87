// ArkTS is TypeScript with four things added: `struct`, decorators on anything, a block of children after a
// component's call, and statements that start with a dot. We teach them to Acorn.

import { tsPlugin } from '@sveltejs/acorn-typescript';
import {
  type AnyNode,
  type BlockStatement,
  type CallExpression,
  type Expression,
  type Node,
  Parser,
  type Program,
  type TokenType,
  tokTypes,
} from 'acorn';

export interface Decorator extends Node {
  name: string;
  /** The text between its brackets. */
  argumentText: string;
}

/** Such as `Column() { ... }`. */
export interface ComponentWithChildren extends Node {
  type: 'ComponentWithChildren';
  call: CallExpression;
  body: BlockStatement;
}

/** The component that is not written before `.width(1)` in a style, or the `lazy` of an import. */
export interface Mark extends Node {
  type: 'StyledComponent' | 'StateStyle' | 'LazyImport';
}

export type ArkNode = (AnyNode | ComponentWithChildren | Mark) & { decorators?: Decorator[] };

export const BUILDER_DECORATORS = ['Builder', 'LocalBuilder'];
export const STYLE_DECORATORS = ['Styles', 'Extend', 'AnimatableExtend'];

/** The parts of Acorn's parser that a plugin uses, and that its types leave out. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a declared class gives `super` a type
declare class Internals {
  input: string;
  pos: number;
  start: number;
  lastTokEnd: number;
  type: TokenType;
  value: unknown;
  static parse(text: string, options: object): Program;
  next(): void;
  finishToken(type: TokenType, value?: unknown): void;
  canInsertSemicolon(): boolean;
  startNode(): Node;
  startNodeAt(start: number, location: unknown): Node;
  finishNode<Finished>(node: Node, type: string): Finished;
  parseIdent(isLiberal: boolean): Node;
  parseExprList(close: TokenType, allowsTrailingComma: boolean): unknown;
  parseBlock(): BlockStatement;
  parseStatement(...rest: unknown[]): ArkNode;
  parseClass(...rest: unknown[]): ArkNode;
  parseDecorator(): Decorator;
  parseExportDefaultDeclaration(): ArkNode;
  parseImportSpecifiers(): unknown[];
  parseExprAtom(...rest: unknown[]): ArkNode;
  parseSubscript(base: Expression, start: number, location: unknown, ...rest: unknown[]): ArkNode;
}

/** These look only at what follows the token that the parser has just read. */
const NAME_FOLLOWS = /[ \t]+(?!(?:as|in|of|instanceof|satisfies)\b)[\p{ID_Start}$_]/uy;
const DOT_FOLLOWS = /\s*\.[a-z]/iy;
const BINDINGS_FOLLOW = /\s*(?:[{*]|(?!from\b)\w)/y;

const STATEMENT_STARTS = [tokTypes.name, tokTypes._this, tokTypes._if];

class ArkTsParser extends (Parser.extend(tsPlugin()) as unknown as typeof Internals) {
  private isInUi = false;

  override finishToken(type: TokenType, value?: unknown): void {
    const isStruct = type === tokTypes.name && value === 'struct' && this.isNext(NAME_FOLLOWS);
    super.finishToken(isStruct ? tokTypes._class : type, value);
  }

  override parseClass(...rest: unknown[]): ArkNode {
    return this.within(this.value === 'struct', () => super.parseClass(...rest));
  }

  override parseStatement(...rest: unknown[]): ArkNode {
    return this.decorated(() => super.parseStatement(...rest));
  }

  override parseExportDefaultDeclaration(): ArkNode {
    return this.decorated(() => super.parseExportDefaultDeclaration());
  }

  override parseImportSpecifiers(): unknown[] {
    if (this.value !== 'lazy' || !this.isNext(BINDINGS_FOLLOW)) return super.parseImportSpecifiers();
    const node = this.startNode();
    this.next();
    return [this.finishNode(node, 'LazyImport'), ...super.parseImportSpecifiers()];
  }

  override parseExprAtom(...rest: unknown[]): ArkNode {
    const node = this.startNode();
    if (this.isInUi && this.type === tokTypes.dot)
      return { type: 'StyledComponent', start: node.start, end: node.start };
    if (!this.isInUi || this.type !== tokTypes.braceL || !this.isNext(DOT_FOLLOWS))
      return super.parseExprAtom(...rest);
    this.parseBlock();
    return this.finishNode(node, 'StateStyle');
  }

  override parseSubscript(base: Expression, start: number, location: unknown, ...rest: unknown[]): ArkNode {
    if (!this.isInUi || base.type !== 'CallExpression' || this.type !== tokTypes.braceL)
      return super.parseSubscript(base, start, location, ...rest);
    const node = Object.assign(this.startNodeAt(start, location), { call: base, body: this.parseBlock() });
    return this.finishNode(node, 'ComponentWithChildren');
  }

  /** A component may follow another's block on the same line. */
  override canInsertSemicolon(): boolean {
    const followsBlock =
      this.isInUi && this.input[this.lastTokEnd - 1] === '}' && STATEMENT_STARTS.includes(this.type);
    return followsBlock || super.canInsertSemicolon();
  }

  private isNext(pattern: RegExp): boolean {
    pattern.lastIndex = this.pos;
    return pattern.test(this.input);
  }

  private within<Result>(isUi: boolean, parse: () => Result): Result {
    const wasInUi = this.isInUi;
    this.isInUi ||= isUi;
    try {
      return parse();
    } finally {
      this.isInUi = wasInUi;
    }
  }

  /** The TypeScript plugin calls this for a class's members. */
  override parseDecorator(): Decorator {
    const node = this.startNode();
    do {
      this.next();
      this.parseIdent(true);
    } while (this.type === tokTypes.dot);
    const nameEnd = this.lastTokEnd;
    const hasArguments = this.type === tokTypes.parenL;
    const openOffset = this.start;
    if (hasArguments) {
      this.next();
      this.parseExprList(tokTypes.parenR, true);
    }
    const argumentText = hasArguments ? this.input.slice(openOffset + 1, this.lastTokEnd - 1) : '';
    return this.finishNode(
      Object.assign(node, { name: this.input.slice(node.start + 1, nameEnd), argumentText }),
      'Decorator',
    );
  }

  /** Decorators before `export` go to what is exported. */
  private decorated(parse: () => ArkNode): ArkNode {
    const decorators: Decorator[] = [];
    while (this.type.label === '@') decorators.push(this.parseDecorator());
    if (decorators.length === 0) return parse();
    const isUi = decorators.some(({ name }) => [...BUILDER_DECORATORS, ...STYLE_DECORATORS].includes(name));
    const node = this.within(isUi, parse);
    const holder = ('declaration' in node && (node.declaration as ArkNode | null)) || node;
    holder.decorators = [...decorators, ...(holder.decorators ?? [])];
    return node;
  }
}

/** Throws a SyntaxError whose message ends in the line and the column. */
export function parseArkTs(text: string): Program {
  return ArkTsParser.parse(text, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
    checkPrivateFields: false,
  });
}

const isNode = (value: unknown): value is ArkNode => typeof (value as Node | null)?.type === 'string';

export function childrenOf(node: ArkNode): ArkNode[] {
  return Object.entries(node)
    .filter(([key]) => key !== 'decorators')
    .flatMap(([, value]: [string, unknown]) => (Array.isArray(value) ? (value as unknown[]) : [value]))
    .filter(isNode);
}

/** The node and all below it. */
export function nodesIn(node: ArkNode, found: ArkNode[] = []): ArkNode[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child, found);
  return found;
}
