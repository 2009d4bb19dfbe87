import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'haptic-lab-'));
  // The promise's retries list the folder again, which matters while an app's last child is still writing.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Objects are written as indented JSON. */
export function scratchFile(name, content, folder = scratchFolder()) {
  const path = join(folder, name);
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
  return path;
}

export const jsonIn = (path) => JSON.parse(readFileSync(path, 'utf8'));
