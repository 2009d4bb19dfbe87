import { ensureDependencies } from './setup/dependencies.js';
import { FLAKE8, WINE } from './setup/requirements.js';
import { runScript } from './setup/script.js';
import { ensureSystemPackages } from './setup/system-packages.js';

await runScript(async () => {
  await ensureSystemPackages([FLAKE8, ...(process.arch === 'x64' ? WINE : [])]);
  await ensureDependencies();
});
