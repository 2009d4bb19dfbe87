// npm runs this before it packs the project, which it also does to install it from git.
import { ensureBuild } from './setup/build.js';
import { runScript } from './setup/script.js';

// The other scripts install with `npm ci`, and build by themselves when they need to.
if (process.env.npm_command !== 'ci') await runScript(ensureBuild);
