import { withTestEnvironment } from './setup/app.js';
import { ADB, FFMPEG, SDL } from './setup/requirements.js';
import { runScript } from './setup/script.js';

await runScript(async () => {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    console.error('haptic-lab: The benchmark needs the pad rig. Run it on Linux x64.');
    return 1;
  }
  return withTestEnvironment(
    async (env) => {
      Object.assign(process.env, env, { HAPTIC_LAB_LANGUAGE: 'en' });
      // Vite is there only after the set-up.
      const { runnerImport } = await import('vite');
      const { module } = await runnerImport('/test/bench/index.ts');
      return module.bench(process.argv.slice(2));
    },
    [SDL, FFMPEG, ADB],
  );
});
