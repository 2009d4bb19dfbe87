import { build } from './setup/build.js';
import { ensureDependencies } from './setup/dependencies.js';
import { runScript } from './setup/script.js';

await runScript(async () => {
  await ensureDependencies();
  await build();
});
