import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isRoot, runStep, tryStep } from './processes.js';
import { announce, SetupError } from './script.js';

/**
 * @typedef {import('./requirements.js').Requirement} Requirement
 * @typedef {{ hasApt: boolean, usesT64Names: boolean }} Distribution
 */

const FONTS_DIR = '/usr/share/fonts';

/**
 * Installs what is missing when root on Debian, and otherwise fails with what to install.
 * @param {Requirement[]} requirements
 */
export async function ensureSystemPackages(requirements) {
  if (process.platform !== 'linux') return;
  const missing = findMissing(requirements);
  if (missing.length === 0) return;

  const distribution = detectDistribution();
  if (!isRoot || !distribution.hasApt) throw new SetupError(installAdvice(missing, distribution));

  const packages = packageNames(missing, distribution).join(' ');
  announce(`Installing system packages: ${packages}`);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, yet the others may hold all that is needed.
  const update = await tryStep(['apt-get', 'update'], { env });
  if (update.status !== 0) process.stderr.write(update.output);
  const options = ['-y', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300'];
  await runStep(
    ['apt-get', 'install', ...options, ...packageNames(missing, distribution)],
    `apt-get failed, for the reason above. Once that is mended, run: apt-get install -y ${packages}`,
    { env },
  );
}

/**
 * @param {Requirement[]} missing
 * @param {Distribution} distribution
 */
export function installAdvice(missing, distribution) {
  const problem = `This system lacks ${missing.map(({ name }) => name).join(', ')}.`;
  const packages = packageNames(missing, distribution).join(' ');
  return distribution.hasApt
    ? `${problem} Run this, then try again:\n  sudo apt-get update && sudo apt-get install -y ${packages}`
    : `${problem} Install what is missing with your package manager (Debian's names: ${packages}).`;
}

/** @param {Requirement[]} requirements */
export function findMissing(requirements) {
  const linkerCache = outputOf('/sbin/ldconfig', '-p');
  return requirements.filter(({ kind, name }) => {
    switch (kind) {
      case 'library':
        // With no cache to ask (NixOS has none), the loader itself will name what it misses.
        if (!linkerCache) return false;
        return !linkerCache.includes(`\t${name} (`) && !isOnPath(name, process.env.LD_LIBRARY_PATH);
      case 'program':
        return !isOnPath(name, process.env.PATH);
      case 'file':
        return !existsSync(name);
      case 'font':
        return !hasFont();
    }
  });
}

/**
 * @param {Requirement[]} requirements
 * @param {Distribution} distribution
 */
function packageNames(requirements, { usesT64Names }) {
  const names = requirements.map(({ debianPackage, hasT64Name }) =>
    hasT64Name && usesT64Names ? `${debianPackage}t64` : debianPackage,
  );
  return [...new Set(names)];
}

/** @returns {Distribution} */
function detectDistribution() {
  // Asks about installed packages, because a new machine has no apt lists yet.
  const t64States = outputOf('dpkg-query', '--show', '--showformat=${db:Status-Status}\n', 'lib*t64');
  return { hasApt: isOnPath('apt-get', process.env.PATH), usesT64Names: /^installed$/m.test(t64States) };
}

function hasFont() {
  if (outputOf('fc-list')) return true;
  if (!existsSync(FONTS_DIR)) return false;
  return readdirSync(FONTS_DIR, { recursive: true, encoding: 'utf8' }).some((file) => /\.[ot]tf$/.test(file));
}

/** @param {string} name */
function isOnPath(name, searchPath = '') {
  return searchPath.split(path.delimiter).some((dir) => dir !== '' && existsSync(path.join(dir, name)));
}

/**
 * @param {string} program
 * @param {string[]} args
 */
function outputOf(program, ...args) {
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout : '';
}
