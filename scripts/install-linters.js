import { ensureDependencies } from './setup/dependencies.js';
import { FLAKE8 } from './setup/requirements.js';
import { runScript } from './setup/script.js';
import { ensureSystemPackages } from './setup/system-packages.js';

await runScript(async () => {
  await ensureSystemPackages([FLAKE8]);
  await ensureDependencies();
});
