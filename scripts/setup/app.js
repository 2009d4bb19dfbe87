import { ensureBuild } from './build.js';
import { ensureDependencies } from './dependencies.js';
import { DownloadError, ensureElectron } from './electron.js';
import { APP_REQUIREMENTS, FONT, PAD_RIG_REQUIREMENTS, XDOTOOL, XVFB } from './requirements.js';
import { announce } from './script.js';
import { ensureSystemPackages } from './system-packages.js';

/** @typedef {import('./requirements.js').Requirement} Requirement */

/** @param {Requirement[]} extraRequirements */
async function setUpSources(extraRequirements) {
  // First, so that a user who must run apt-get learns it before the long steps.
  await ensureSystemPackages([...APP_REQUIREMENTS, ...extraRequirements]);
  await ensureDependencies();
  await ensureBuild();
}

/** Takes a fresh clone to an app that is ready to open. */
export async function setUpApp() {
  await setUpSources([]);
  return ensureElectron();
}

/**
 * Most tests need no window, so they still run where Electron cannot be had.
 * @returns {Promise<Record<string, string>>}
 */
async function electronForTests() {
  try {
    const { executable } = await ensureElectron();
    return { HAPTIC_LAB_ELECTRON: executable };
  } catch (error) {
    if (!(error instanceof DownloadError)) throw error;
    announce(`${error.message}\nThe tests of the window are skipped.`);
    return {};
  }
}

/**
 * Sets up the app, the pad rig's needs and what a virtual display needs.
 * @param {Requirement[]} extraRequirements
 * @returns {Promise<Record<string, string>>} the variables to add for the tests
 */
export async function setUpTests(extraRequirements) {
  await setUpSources([
    FONT,
    XVFB,
    XDOTOOL,
    ...extraRequirements,
    ...(process.arch === 'x64' ? PAD_RIG_REQUIREMENTS : []),
  ]);
  return electronForTests();
}
