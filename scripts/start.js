import { setUpApp } from './setup/app.js';
import { requireDisplay } from './setup/display.js';
import { projectDir, userWorkingDir } from './setup/paths.js';
import { isRoot, runInForeground } from './setup/processes.js';
import { runScript } from './setup/script.js';

await runScript(async () => {
  requireDisplay();
  const { executable, isFallback } = await setUpApp();
  const switches = [
    // Chromium refuses to run its sandbox as root.
    ...(isRoot ? ['--no-sandbox'] : []),
    // The fallback is too old to choose Wayland by itself.
    ...(isFallback && !process.env.DISPLAY ? ['--ozone-platform=wayland'] : []),
  ];
  return runInForeground([executable, ...switches, projectDir, ...process.argv.slice(2)], {
    cwd: userWorkingDir(),
  });
});
