import { existsSync } from 'node:fs';
import path from 'node:path';
import { Arch } from 'electron-builder';

/**
 * npm installs koffi's binary only for the system that it runs on. Without the target's, a package would build, and
 * then reach no Xbox pad.
 * @param {import('electron-builder').BeforePackContext} context
 */
export default function requireKoffi({ electronPlatformName: system, arch, packager }) {
  if (system === 'darwin') return;
  const binary = `@koromix/koffi-${system}-${Arch[arch]}`;
  if (existsSync(path.join(packager.projectDir, 'node_modules', binary))) return;
  throw new Error(
    `${binary} is not installed. Build on that system, or first run: npm install --no-save --force ${binary}`,
  );
}
