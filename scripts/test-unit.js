// npm run test:unit [-- --watch]: the tests that need no build, display or rig.
import { ensureDependencies } from './setup/dependencies.js';
import { runScript } from './setup/script.js';
import { runVitest, UNIT_PROJECTS } from './setup/vitest.js';

await runScript(async () => {
  await ensureDependencies();
  return runVitest(UNIT_PROJECTS, { HAPTIC_LAB_FEWER_CASES: '1' });
});
