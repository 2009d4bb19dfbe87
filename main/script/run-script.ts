import { register } from 'node:module';
import type { ArkRuntime } from './ark-runtime';
import { RUNTIME } from './compile/source-edits';
import type { HookData } from './loader-hooks';
import type { StandIns } from './stand-ins/stand-ins';

/** Built beside every entry point and shared chunk. */
const HOOKS_FILE = 'loader-hooks.js';

/** Runs a script in this process, with the stand-ins. It is not a sandbox. */
export async function runScript(url: string, { modules }: StandIns, runtime: ArkRuntime): Promise<void> {
  Object.assign(globalThis, runtime.globals, { [RUNTIME]: runtime });
  const exportNames = Object.fromEntries(
    Object.entries(modules).map(([name, values]) => [name, Object.keys(values)]),
  );
  register<HookData>(new URL(HOOKS_FILE, import.meta.url), { data: { exportNames } });
  await import(url);
}
