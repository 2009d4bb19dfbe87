import { setUpTests } from './setup/app.js';
import { startXvfb } from './setup/display.js';
import { ADB, FFMPEG, SDL } from './setup/requirements.js';
import { runScript } from './setup/script.js';

await runScript(async () => {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    console.error('haptic-lab: The benchmark needs the pad rig. Run it on Linux x64.');
    return 1;
  }
  const env = await setUpTests([SDL, FFMPEG, ADB]);
  // Wayland alone does not count: the fallback Electron looks for X.
  const xvfb = process.env.DISPLAY ? undefined : await startXvfb();
  Object.assign(process.env, env, xvfb && { DISPLAY: xvfb.display }, { HAPTIC_LAB_LANGUAGE: 'en' });
  try {
    // Vite is there only after the set-up.
    const { runnerImport } = await import('vite');
    const { module } = await runnerImport('/test/bench/index.ts');
    return await module.bench(process.argv.slice(2));
  } finally {
    await xvfb?.stop();
  }
});
