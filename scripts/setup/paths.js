import { homedir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectDir = path.resolve(fileURLToPath(new URL('../..', import.meta.url)));

/** @param {string[]} parts */
export function packagePath(...parts) {
  return path.join(projectDir, 'node_modules', ...parts);
}

/** Follows the XDG rules, since only Linux has anything to cache. */
export function cacheDir() {
  const configured = process.env.XDG_CACHE_HOME;
  const base = configured && path.isAbsolute(configured) ? configured : path.join(homedir(), '.cache');
  return path.join(base, 'haptic-lab');
}

/** npm moves every script to the project's folder, and keeps the user's in INIT_CWD. */
export function userWorkingDir() {
  const wasMovedByNpm = path.relative(process.cwd(), projectDir) === '';
  return (wasMovedByNpm && process.env.INIT_CWD) || process.cwd();
}
