import { withTestEnvironment } from './setup/app.js';
import { ADB, FFMPEG, SDL, SOUND_SERVER } from './setup/requirements.js';
import { runScript } from './setup/script.js';
import { runVitest, UNIT_PROJECTS } from './setup/vitest.js';

await runScript(() =>
  withTestEnvironment(
    (env) => runVitest([...UNIT_PROJECTS, 'processes', 'window'], env),
    [...SOUND_SERVER, FFMPEG, ADB, SDL],
  ),
);
