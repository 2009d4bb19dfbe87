// Stands in for Electron's default app, which the fallback lacks: electron [switches] APP [arguments]
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from 'electron';

const require = createRequire(path.join(process.cwd(), 'index.js'));

/** @param {string[]} args */
function parseArguments(args) {
  /** @type {string[]} */
  const preloads = [];
  for (let arg = args.shift(); arg !== undefined; arg = args.shift()) {
    if (arg === '-r' || arg === '--require') preloads.push(...args.splice(0, 1));
    else if (!arg.startsWith('-')) return { appPath: path.resolve(arg), preloads };
  }
  throw new Error('No app was given. Usage: electron [switches] APP_FOLDER [arguments]');
}

/** @param {string} appPath a package's folder, or a script */
function adoptIdentity(appPath) {
  // The default app uses these setters too, but Electron's types leave them out.
  const setters =
    /** @type {Record<'setVersion' | 'setAppPath' | 'setDesktopName', (to: string) => void>} */ (
      /** @type {unknown} */ (app)
    );
  const manifestFile = path.join(appPath, 'package.json');
  if (!existsSync(manifestFile)) {
    setters.setAppPath(path.dirname(require.resolve(appPath)));
    return;
  }
  const manifest = JSON.parse(readFileSync(manifestFile, 'utf8'));
  app.setName(manifest.productName ?? manifest.name ?? app.name);
  if (manifest.version) setters.setVersion(manifest.version);
  setters.setDesktopName(manifest.desktopName ?? `${app.name}.desktop`);
  setters.setAppPath(appPath);
}

try {
  Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
  const { appPath, preloads } = parseArguments(process.argv.slice(1));
  for (const preload of preloads) require(preload);
  adoptIdentity(appPath);
  // Electron holds `ready` back until this await ends, so the app's top-level code runs before it.
  await import(pathToFileURL(require.resolve(appPath)).href);
} catch (error) {
  console.error('The app failed to load:', error);
  app.exit(1);
}
