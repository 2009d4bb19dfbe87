import type { Effect } from '../../effect/effect';

/** The name and description as line comments, which nothing in them can end. */
export function headerComment(name: string, { description = '' }: Effect): string[] {
  const lines = `${name}\n${description}`.split(/[\r\n\u0085\u2028\u2029]+/).filter((line) => line.trim());
  // The code may be pasted inside a block comment or a script element, so those must not end either.
  return lines.map((line) => `// ${line.replace(/\p{Cc}/gu, ' ').replace(/[*<](?=\/)|\/(?=\*)/g, '$& ')}`);
}

/** The numbers of a list, a few to a line. */
export function wrapped(numbers: number[], indent: string): string[] {
  const lines: string[] = [];
  for (let first = 0; first < numbers.length; first += 16)
    lines.push(`${indent}${numbers.slice(first, first + 16).join(', ')},`);
  return lines;
}
