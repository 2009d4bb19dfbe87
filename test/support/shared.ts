import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

/** Other people's files, which stay outside the project. Suites that need them skip when they are absent. */
export const SHARED = resolve(ROOT, process.env.HAPTIC_LAB_SHARED ?? '../shared');
export const hasShared = existsSync(join(SHARED, 'corpus'));

export function corpusRows(folder, table = 'expected.tsv') {
  if (!hasShared) return [];
  const [head, ...lines] = readFileSync(join(SHARED, 'corpus', folder, table), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => {
    const cells = line.split('\t');
    const row = Object.fromEntries(head.split('\t').map((name, index) => [name, cells[index]]));
    return { ...row, path: join(SHARED, 'corpus', folder, row.file ?? '') };
  });
}

export function padVectors() {
  if (!hasShared) return { vectors: [], sonyCrc: [], switchAmplitudeCodes: [] };
  return JSON.parse(readFileSync(join(SHARED, 'specs/gamepad-vectors.json'), 'utf8'));
}
