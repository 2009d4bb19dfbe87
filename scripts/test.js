import { withTestEnvironment } from './setup/app.js';
import { packagePath } from './setup/paths.js';
import { runInForeground } from './setup/processes.js';
import { ADB, FFMPEG, SDL, SEVEN_ZIP, SOUND_SERVER } from './setup/requirements.js';
import { runScript } from './setup/script.js';
import { windowsNodeForTests } from './setup/windows-node.js';

const vitestArgs = [packagePath('vitest', 'vitest.mjs'), 'run', ...process.argv.slice(2)];

await runScript(() =>
  withTestEnvironment(
    async (env) => {
      const wineEnv = await windowsNodeForTests();
      // Vitest would keep a NODE_ENV of "production" from the shell.
      return runInForeground([process.execPath, ...vitestArgs], {
        env: { ...env, ...wineEnv, NODE_ENV: 'test' },
      });
    },
    [...SOUND_SERVER, SEVEN_ZIP, FFMPEG, ADB, SDL],
  ),
);
