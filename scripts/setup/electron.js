import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ensureFallback, FALLBACK_VERSION, isFallbackCached } from './fallback-electron.js';
import { cacheDir, packagePath } from './paths.js';
import { tryStep } from './processes.js';
import { announce, SetupError } from './script.js';

/** @typedef {{ executable: string, isFallback: boolean, distDir: string }} ElectronRuntime */

export class DownloadError extends SetupError {}

const RETRY_DOWNLOAD_AFTER_MS = 24 * 60 * 60 * 1000;

/**
 * Finds or fetches the runtime: the official one wherever it can be had. Needs the dependencies installed.
 * @returns {Promise<ElectronRuntime>}
 */
export async function ensureElectron() {
  const { version } = JSON.parse(readFileSync(packagePath('electron', 'package.json'), 'utf8'));
  const installed = findOverride() ?? findOfficial(version);
  if (installed) return installed;

  const failureMarker = path.join(cacheDir(), `electron-${version}-download-failed`);
  const canFallBack = process.platform === 'linux' && process.arch === 'x64';
  if (!(canFallBack && isFallbackCached() && isRecent(failureMarker))) {
    announce(`Downloading Electron ${version}...`);
    const { output } = await tryStep([process.execPath, packagePath('electron', 'install.js')], {
      env: proxySettings(process.env),
    });
    const downloaded = findOfficial(version);
    if (downloaded) return downloaded;
    if (!canFallBack) throw downloadError(version, output);
    mkdirSync(cacheDir(), { recursive: true });
    writeFileSync(failureMarker, output);
  }

  announce(`Electron ${version} could not be downloaded; using the fallback, Electron ${FALLBACK_VERSION}.`);
  const distDir = await ensureFallback();
  return { executable: path.join(distDir, 'electron'), isFallback: true, distDir };
}

/**
 * Electron's downloader ignores the usual proxy variables unless it is told to use them.
 * @param {NodeJS.ProcessEnv} env
 * @returns {Record<string, string>}
 */
export function proxySettings(env) {
  const hasProxy = Object.entries(env).some(([name, value]) => value && /^https?_proxy$/i.test(name));
  return hasProxy && !env.ELECTRON_GET_USE_PROXY ? { ELECTRON_GET_USE_PROXY: '1' } : {};
}

/**
 * The `electron` package's own way to name a runtime that was unpacked by hand.
 * @returns {ElectronRuntime | undefined}
 */
function findOverride() {
  if (!process.env.ELECTRON_OVERRIDE_DIST_PATH) return undefined;
  const runtime = runtimeIn(path.resolve(process.env.ELECTRON_OVERRIDE_DIST_PATH));
  if (existsSync(runtime.executable)) return runtime;
  throw new SetupError(`${runtime.executable} does not exist. Correct or unset ELECTRON_OVERRIDE_DIST_PATH.`);
}

/** @param {string} version */
function findOfficial(version) {
  const runtime = runtimeIn(packagePath('electron', 'dist'));
  const versionFile = path.join(runtime.distDir, 'version');
  // The installer writes path.txt last, so it marks a finished download.
  const isComplete = [packagePath('electron', 'path.txt'), versionFile, runtime.executable].every(existsSync);
  if (!isComplete) return undefined;
  return readFileSync(versionFile, 'utf8').trim().replace(/^v/, '') === version ? runtime : undefined;
}

/**
 * @param {string} distDir
 * @returns {ElectronRuntime}
 */
function runtimeIn(distDir) {
  /** @type {Partial<Record<NodeJS.Platform, string>>} */
  const executables = { darwin: 'Electron.app/Contents/MacOS/Electron', win32: 'electron.exe' };
  const executable = path.join(distDir, executables[process.platform] ?? 'electron');
  return { executable, isFallback: false, distDir };
}

/** @param {string} file */
function isRecent(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) < RETRY_DOWNLOAD_AFTER_MS;
}

/**
 * @param {string} version
 * @param {string} installerOutput
 */
function downloadError(version, installerOutput) {
  const cause = /^\w*Error\b.*/m.exec(installerOutput)?.[0].trim() ?? 'its installer gave no reason';
  return new DownloadError(
    `Electron ${version} could not be downloaded (${cause}). Check that GitHub is reachable, ` +
      'or set ELECTRON_MIRROR to a mirror, or ELECTRON_OVERRIDE_DIST_PATH to an unpacked Electron.',
  );
}
