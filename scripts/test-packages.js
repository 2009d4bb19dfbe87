// npm run test:packages: builds, installs and runs the packages, also under Wine if that is there.
import { setUpTests } from './setup/app.js';
import { SEVEN_ZIP } from './setup/requirements.js';
import { runScript } from './setup/script.js';
import { runVitest } from './setup/vitest.js';
import { windowsNodeForTests } from './setup/windows-node.js';

await runScript(async () => {
  const env = await setUpTests([SEVEN_ZIP]);
  const wineEnv = await windowsNodeForTests();
  return runVitest(['packages'], { ...env, ...wineEnv });
});
