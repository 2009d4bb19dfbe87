import { ensureBuild } from './build.js';
import { ensureDependencies } from './dependencies.js';
import { needsXvfb, startXvfb } from './display.js';
import { ensureElectron } from './electron.js';
import { APP_REQUIREMENTS, FONT, PAD_RIG_REQUIREMENTS, XVFB } from './requirements.js';
import { ensureSystemPackages } from './system-packages.js';

/**
 * Takes a fresh clone to an app that is ready to open.
 * @param {import('./requirements.js').Requirement[]} [extraRequirements]
 */
export async function setUpApp(extraRequirements = []) {
  // First, so that a user who must run apt-get learns it before the long steps.
  await ensureSystemPackages([...APP_REQUIREMENTS, ...extraRequirements]);
  await ensureDependencies();
  const electron = await ensureElectron();
  await ensureBuild();
  return electron;
}

/**
 * Sets up the app, the pad rig's needs and a display, for as long as `body` runs.
 * @template Result
 * @param {(env: Record<string, string>) => Promise<Result>} body gets the variables to add for its children
 * @param {import('./requirements.js').Requirement[]} [extraRequirements]
 * @returns {Promise<Result>}
 */
export async function withTestEnvironment(body, extraRequirements = []) {
  const { executable } = await setUpApp([
    FONT,
    ...extraRequirements,
    ...(process.arch === 'x64' ? PAD_RIG_REQUIREMENTS : []),
    ...(needsXvfb() ? [XVFB] : []),
  ]);
  const xvfb = needsXvfb() ? await startXvfb() : undefined;
  try {
    return await body({ HAPTIC_LAB_ELECTRON: executable, ...(xvfb && { DISPLAY: xvfb.display }) });
  } finally {
    await xvfb?.stop();
  }
}
