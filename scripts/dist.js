// npm run dist [-- TARGET...] [--out FOLDER]: builds this system's packages.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { setUpApp } from './setup/app.js';
import { copyFallbackWithoutLauncher, FALLBACK_VERSION } from './setup/fallback-electron.js';
import { packagePath, projectDir, userWorkingDir } from './setup/paths.js';
import { tryStep } from './setup/processes.js';
import { SEVEN_ZIP } from './setup/requirements.js';
import { announce, runScript, SetupError } from './setup/script.js';
import { ensureSystemPackages } from './setup/system-packages.js';

/** @type {Partial<Record<NodeJS.Platform, { flags: string[], targets: string[] }>>} */
const SYSTEMS = {
  linux: { flags: ['--linux'], targets: ['tar.gz', 'deb', 'AppImage'] },
  win32: { flags: ['--win'], targets: ['nsis'] },
  darwin: { flags: ['--x64', '--arm64', '--mac'], targets: ['dmg'] },
};
// A deb must name a home page. In the shared settings, it would also become the Windows installer's Help link.
const DEB_SETTINGS = ['-c.extraMetadata.homepage=file:///opt/Haptic%20Lab/resources/README.md'];
const DOWNLOAD_FAILURE =
  /ENOTFOUND|EAI_AGAIN|ECONN(REFUSED|RESET)|ETIMEDOUT|ENETUNREACH|RequestError|HTTPError|cannot download|fetch failed/i;

function readArguments() {
  const system = SYSTEMS[process.platform];
  if (!system) throw new SetupError('Packages are built on Linux, Windows and macOS only.');
  const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true });
  const unknown = positionals.find((target) => !system.targets.includes(target));
  if (unknown)
    throw new SetupError(`This system builds no ${unknown}. Choose from ${system.targets.join(', ')}.`);
  return {
    flags: system.flags,
    targets: positionals.length > 0 ? positionals : system.targets,
    outDir: values.out ? path.resolve(userWorkingDir(), values.out) : path.join(projectDir, 'dist'),
  };
}

function signingSettings() {
  // GitHub passes a missing secret as an empty string, which electron-builder would take for a path.
  for (const [name, value] of Object.entries(process.env)) {
    if (/^(WIN_)?CSC_|^APPLE_/.test(name) && !value) delete process.env[name];
  }
  // Flipping fuses breaks Electron's own signature, and Apple silicon starts nothing unsigned.
  const { CSC_LINK, CSC_NAME } = process.env;
  return process.platform === 'darwin' && !CSC_LINK && !CSC_NAME ? ['-c.mac.identity=-'] : [];
}

/** @param {string} runtimeDir */
async function fallbackSettings(runtimeDir) {
  // A network that has no Electron has none of electron-builder's tools either.
  await ensureSystemPackages([SEVEN_ZIP]);
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= '/usr/bin/7za';
  process.env.CUSTOM_FPM_PATH ??= path.join(projectDir, 'scripts', 'fpm-with-dpkg.js');
  await copyFallbackWithoutLauncher(runtimeDir);
  announce('These packages hold the fallback Electron. They are for trials, and never a release.');
  return [
    `-c.electronDist=${runtimeDir}`,
    `-c.electronVersion=${FALLBACK_VERSION}`,
    '-c.artifactName=${name}-${version}-${os}-${arch}-fallback-electron.${ext}',
  ];
}

await runScript(async () => {
  const { flags, targets, outDir } = readArguments();
  const { isFallback } = await setUpApp();
  const runtimeDir = await mkdtemp(path.join(tmpdir(), 'haptic-lab-runtime-'));
  try {
    const builder = [
      ...[process.execPath, packagePath('electron-builder', 'cli.js'), '--publish=never'],
      `-c.directories.output=${outDir}`,
      ...signingSettings(),
      ...(isFallback ? await fallbackSettings(runtimeDir) : []),
    ];
    const built = [];
    for (const target of targets) {
      announce(`Packaging the ${target}...`);
      const { status, output } = await tryStep([
        ...builder,
        ...(target === 'deb' ? DEB_SETTINGS : []),
        ...flags,
        target,
      ]);
      const downloadFailure = DOWNLOAD_FAILURE.exec(output)?.[0];
      if (status === 0) built.push(target);
      else if (downloadFailure)
        announce(`Left out the ${target}: its tools could not be downloaded (${downloadFailure}).`);
      else throw new SetupError(`${output}\nThe ${target} failed to build, for the reason above.`);
    }
    if (built.length === 0) throw new SetupError('No package was built. Check that GitHub is reachable.');
    announce(`Built ${built.join(', ')} in ${outDir}`);
  } finally {
    await rm(runtimeDir, { recursive: true, force: true });
  }
});
