// Values are parsed without their places, since most files have no problem to point at. When one has, the paths of
// its problems are merged into a tree, and one pass over the text finds them all.

import { createScanner } from 'jsonc-parser';
import { firstIndexWhere } from '../../numbers';
import type { JsonPath } from './field';

/** The wanted paths as a tree, so that one pass over the text finds them all. */
interface Wanted {
  offset?: number;
  children: Map<string | number, Wanted>;
}

function wantedTree(paths: JsonPath[]): { root: Wanted; chains: Wanted[][] } {
  const root: Wanted = { children: new Map() };
  const chains = paths.map((path) => {
    const chain = [root];
    for (const key of path) {
      const { children } = chain[chain.length - 1];
      const child = children.get(key) ?? { children: new Map() };
      children.set(key, child);
      chain.push(child);
    }
    return chain;
  });
  return { root, chains };
}

/**
 * Where the value at each path starts in a well-formed JSON text. A missing value is placed at the nearest
 * container that exists. Reading stops at the last one found, which keeps a huge file quick.
 */
export function locatePaths(text: string, paths: JsonPath[]): number[] {
  const { root, chains } = wantedTree(paths);
  const scanner = createScanner(text, true);
  const next = (): string => (scanner.scan(), text[scanner.getTokenOffset()] ?? '');
  const unsettled = new Set(chains.map((chain) => chain[chain.length - 1]));
  const settle = (wanted: Wanted): void => {
    unsettled.delete(wanted);
    wanted.children.forEach(settle);
  };

  const walk = (token: string, candidate?: Wanted): void => {
    const wanted = candidate?.offset === undefined ? candidate : undefined;
    if (wanted) {
      wanted.offset = scanner.getTokenOffset();
      unsettled.delete(wanted);
    }
    if (token !== '{' && token !== '[') return;
    for (let index = 0; unsettled.size > 0; index++) {
      let item = next();
      if (item === ',') item = next();
      if (item === '}' || item === ']' || item === '') break;
      const child = wanted?.children.get(token === '{' ? scanner.getTokenValue() : index);
      walk(token === '{' ? (next(), next()) : item, child);
    }
    if (wanted) settle(wanted);
  };
  walk(next(), root);
  return chains.map((chain) => chain.findLast(({ offset }) => offset !== undefined)?.offset ?? 0);
}

export function positionsOf(text: string, offsets: number[]): { line: number; column: number }[] {
  const lineStarts = [0];
  for (const match of text.slice(0, Math.max(0, ...offsets)).matchAll(/\r\n?|\n/g)) {
    lineStarts.push(match.index + match[0].length);
  }
  return offsets.map((offset) => {
    const line = firstIndexWhere(lineStarts, (start) => start > offset);
    return { line, column: offset - lineStarts[line - 1] + 1 };
  });
}

/** For a text with plain line ends. */
export function offsetOf(text: string, { line, column }: { line: number; column: number }): number {
  let lineStart = 0;
  for (let passed = 1; passed < line; passed++) lineStart = text.indexOf('\n', lineStart) + 1 || text.length;
  return lineStart + column - 1;
}
