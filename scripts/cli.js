import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuild } from './setup/build.js';
import { ensureDependencies } from './setup/dependencies.js';
import { projectDir, userWorkingDir } from './setup/paths.js';
import { HID_REQUIREMENTS } from './setup/requirements.js';
import { announce, runScript } from './setup/script.js';
import { ensureSystemPackages } from './setup/system-packages.js';

await runScript(async () => {
  // Only pads need these libraries, so their absence must not stop a command that works on files.
  await ensureSystemPackages(HID_REQUIREMENTS).catch((error) => announce(error.message));
  await ensureDependencies();
  await ensureBuild();

  // Run in this process, the command gets signals first-hand and can stop the motors on every platform.
  const cliFile = path.join(projectDir, 'out', 'main', 'cli.js');
  process.chdir(userWorkingDir());
  process.argv[1] = cliFile;
  await import(pathToFileURL(cliFile).href);
});
