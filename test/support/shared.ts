import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const FIXTURES = join(ROOT, 'test/fixtures');

/** Other people's files, which stay outside the project. Suites that need them skip when they are absent. */
export const SHARED = resolve(ROOT, process.env.HAPTIC_LAB_SHARED ?? '../shared');
export const hasShared = existsSync(join(SHARED, 'corpus'));

/** The rows of a table whose first line names its columns. */
export function tableRows(path) {
  const [head, ...lines] = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => {
    const cells = line.split('\t');
    return Object.fromEntries(head.split('\t').map((name, index) => [name, cells[index]]));
  });
}

export function corpusRows(folder, table = 'expected.tsv') {
  if (!hasShared) return [];
  const rows = tableRows(join(SHARED, 'corpus', folder, table));
  return rows.map((row) => ({ ...row, path: join(SHARED, 'corpus', folder, row.file ?? '') }));
}

/** Our own file of expected results, and the outside folder's if that has one, which may hold more. Each with its name. */
export function sourcesOf(fixture, outside) {
  const own = ['our fixtures', join(FIXTURES, fixture)];
  return existsSync(join(SHARED, outside)) ? [own, ['the outside folder', join(SHARED, outside)]] : [own];
}
