import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packagePath, projectDir } from './paths.js';
import { runStep } from './processes.js';
import { announce } from './script.js';

const INPUT_DIRS = ['common', 'main', 'preload', 'renderer', 'resources'];
const INPUT_FILE_PATTERN = /^(package(-lock)?\.json|tsconfig.*\.json|electron\.vite\.config\.\w+)$/;
const OUTPUTS = ['main/index.js', 'main/cli.js', 'preload', 'renderer'];
const TYPES_CONFIG = 'tsconfig.types.json';

const outDir = path.join(projectDir, 'out');
const stampFile = path.join(outDir, '.build-stamp');

export async function ensureBuild() {
  const isCurrent =
    OUTPUTS.every((output) => existsSync(path.join(outDir, output))) &&
    existsSync(stampFile) &&
    readFileSync(stampFile, 'utf8') === fingerprintInputs(projectDir);
  if (!isCurrent) await build();
}

export async function build() {
  announce('Building...');
  // Taken first, so that a file saved during the build makes it stale.
  const fingerprint = fingerprintInputs(projectDir);
  rmSync(stampFile, { force: true });
  await runStep(
    [process.execPath, packagePath('electron-vite', 'bin', 'electron-vite.js'), 'build'],
    'The build failed. Mend the error above, then try again.',
    { env: { NODE_ENV: 'production' } },
  );
  await buildTypes();
  writeFileSync(stampFile, fingerprint);
}

async function buildTypes() {
  const typesDir = path.join(outDir, 'types');
  rmSync(typesDir, { recursive: true, force: true });
  await runStep(
    [process.execPath, packagePath('typescript', 'bin', 'tsc'), '-p', TYPES_CONFIG],
    'The type declarations failed to build. Mend the error above, then try again.',
  );
  // Projects that resolve modules as Node does need an ending on each relative import.
  for (const name of readdirSync(typesDir, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(typesDir, name);
    if (name.endsWith('.d.ts'))
      writeFileSync(file, readFileSync(file, 'utf8').replace(/(from '\.[^']*)'/g, "$1.js'"));
  }
}

/**
 * Covers names as well as times, so that deleting or renaming a source counts as a change.
 * @param {string} dir
 */
export function fingerprintInputs(dir) {
  const sources = INPUT_DIRS.filter((name) => existsSync(path.join(dir, name))).flatMap((name) =>
    readdirSync(path.join(dir, name), { recursive: true, encoding: 'utf8' }).map((file) =>
      path.join(name, file),
    ),
  );
  const configs = readdirSync(dir).filter((name) => INPUT_FILE_PATTERN.test(name));
  const hash = createHash('sha256');
  for (const file of [...sources, ...configs].sort()) {
    const stats = statSync(path.join(dir, file), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${file}\0${stats.size}\0${stats.mtimeMs}\0`);
  }
  return hash.digest('hex');
}
