import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { projectDir } from './paths.js';
import { npmCommand, runStep } from './processes.js';
import { announce, SetupError } from './script.js';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} LockedPackages */

export async function ensureDependencies() {
  if (areDependenciesCurrent(projectDir)) return;
  announce('Installing the dependencies (npm ci)...');
  await runStep(
    npmCommand('ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund'),
    'npm ci failed, for the reason above. Check your connection to the npm registry, then try again.',
  );
}

/**
 * Compares the lock file with the record that npm writes last in every install, so that an install made by
 * hand counts and an interrupted one does not.
 * @param {string} dir
 */
export function areDependenciesCurrent(dir) {
  const locked = readPackages(path.join(dir, 'package-lock.json'));
  if (!locked) {
    throw new SetupError('package-lock.json is missing or damaged. Run: git restore package-lock.json');
  }
  const installed = readPackages(path.join(dir, 'node_modules', '.package-lock.json'));
  if (!installed) return false;

  return Object.entries(locked).every(([location, wanted]) => {
    if (location === '') return true;
    const found = installed[location];
    // The lock also lists the optional binaries of every other platform.
    if (!found) return wanted.optional === true;
    return found.version === wanted.version && existsSync(path.join(dir, location));
  });
}

/**
 * @param {string} lockFile
 * @returns {LockedPackages | undefined}
 */
function readPackages(lockFile) {
  try {
    return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
  } catch {
    return undefined;
  }
}
