import { setUpTests } from './setup/app.js';
import { ADB, FFMPEG, SDL, SOUND_SERVER } from './setup/requirements.js';
import { runScript } from './setup/script.js';
import { runVitest, UNIT_PROJECTS } from './setup/vitest.js';

await runScript(async () => {
  const env = await setUpTests([...SOUND_SERVER, FFMPEG, ADB, SDL]);
  return runVitest([...UNIT_PROJECTS, 'processes', 'window'], env);
});
