import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { HookData } from './loader-hooks';
import type { PhoneModules } from './phone-modules';

const GLOBAL_KEY = 'haptic-lab.phone-modules';
/** Built beside every entry point and shared chunk. */
const HOOKS_FILE = 'loader-hooks.js';

/** Runs a script in this process, with the phone's modules and `getContext()`. It is not a sandbox. */
export async function runScript(path: string, modules: PhoneModules, resourceManager: object): Promise<void> {
  const context = { resourceManager };
  Object.assign(globalThis, { [Symbol.for(GLOBAL_KEY)]: modules, getContext: () => context });
  const exportNames = Object.fromEntries(
    Object.entries(modules).map(([name, values]) => [name, Object.keys(values)]),
  );
  register<HookData>(new URL(HOOKS_FILE, import.meta.url), { data: { globalKey: GLOBAL_KEY, exportNames } });
  await import(pathToFileURL(path).href);
}
