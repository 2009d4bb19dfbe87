import { existsSync, readdirSync } from 'node:fs';
import { parse, sep } from 'node:path';

const WILDCARD = /[*?]/;

/** Glob libraries also give meaning to brackets, braces and backslashes, which Windows paths are full of. */
function patternOf(name: string): RegExp {
  // As in cmd, this takes names without a dot too.
  if (name === '*.*') return /^/;
  const escaped = name.replace(/[$()+.[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'iu');
}

function namesMatching(folder: string, name: string): string[] {
  if (!WILDCARD.test(name)) return [name];
  try {
    const pattern = patternOf(name);
    // As in a Unix shell, what a dot hides must be asked for by its dot.
    const isVisible = (entry: string): boolean => name.startsWith('.') || !entry.startsWith('.');
    return readdirSync(folder || '.')
      .filter((entry) => isVisible(entry) && pattern.test(entry))
      .sort();
  } catch {
    return [];
  }
}

/** Every path that a pattern with `*` and `?` matches. With no match it stays as it is, and is reported as missing. */
function pathsMatching(pattern: string): string[] {
  // The root is left alone, since the long form of a path starts with a question mark.
  const { root } = parse(pattern);
  const rest = pattern.slice(root.length);
  if (!WILDCARD.test(rest)) return [pattern];
  let paths = [root];
  for (const [index, name] of rest.split(/[\\/]+/).entries()) {
    const folders = index === 0 ? paths : paths.map((path) => path + sep);
    paths = folders.flatMap((folder) => namesMatching(folder, name).map((match) => folder + match));
  }
  const matches = paths.filter((path) => existsSync(path));
  return matches.length > 0 ? matches : [pattern];
}

/** Other systems' shells have done this already, and their names may hold either character. */
export function expandWildcards(paths: string[]): string[] {
  return process.platform === 'win32' ? paths.flatMap(pathsMatching) : paths;
}
