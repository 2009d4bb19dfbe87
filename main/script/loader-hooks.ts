import { readFileSync, statSync } from 'node:fs';
import type { InitializeHook, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../../common/formats/decode-text';
import { inheritLanguage } from '../threads/thread-language';
import { type Compiled, compileScript } from './compile/compile-script';
import { RUNTIME } from './compile/source-edits';

/** These hooks run on a thread of their own, so they get only the names, and the script's thread has the values. */
export interface HookData {
  exportNames: Record<string, string[]>;
}

const STAND_IN_SCHEME = 'stand-in:';
const SYSTEM_MODULE = /^@(kit|ohos|system|hms|arkts)[.:]/;
const SCRIPT = /\.(ets|ts|js)$/i;
/** App code leaves the ending out of relative imports. */
const ENDINGS = ['.ets', '.ts', '.js', '/Index.ets', '/index.ets', '/Index.ts', '/index.ts', '/index.js'];

// Before the hooks take effect, since they would take its catalogues for app code.
await inheritLanguage();

let data: HookData;
const importedNamesByUrl = new Map<string, Compiled['importedNames']>();

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

/** A module's exports are fixed before it runs, so each importer gets one with the names that it asks for. */
function standIn(specifier: string, parentUrl = ''): ResolveFnOutput {
  const known = Object.hasOwn(data.exportNames, specifier) ? data.exportNames[specifier] : [];
  const asked = importedNamesByUrl.get(parentUrl)?.get(specifier) ?? [];
  const names = [...new Set(['default', ...known, ...asked])];
  return {
    url: STAND_IN_SCHEME + encodeURIComponent(JSON.stringify([specifier, names])),
    shortCircuit: true,
  };
}

const isFile = (url: URL): boolean => statSync(url, { throwIfNoEntry: false })?.isFile() ?? false;

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL = '' } = context;
  if (Object.hasOwn(data.exportNames, specifier) || SYSTEM_MODULE.test(specifier))
    return standIn(specifier, parentURL);
  if (!importedNamesByUrl.has(parentURL)) return next(specifier, context);
  try {
    const ending =
      specifier.startsWith('.') &&
      ENDINGS.find((candidate) => isFile(new URL(specifier + candidate, parentURL)));
    return await next(specifier + (ending || ''), context);
  } catch {
    return standIn(specifier, parentURL);
  }
};

function standInSource(url: string): string {
  const [specifier, names] = JSON.parse(decodeURIComponent(url.slice(STAND_IN_SCHEME.length))) as [
    string,
    string[],
  ];
  const lines = names.map((name, index) => {
    const quoted = JSON.stringify(name);
    return `const _${index} = ${RUNTIME}.imported(${JSON.stringify(specifier)}, ${quoted}); export { _${index} as ${quoted} };`;
  });
  return lines.join('\n');
}

function scriptSource(url: string): string {
  const path = fileURLToPath(url);
  const { code, importedNames } = compileScript(path, decodeText(readFileSync(path))?.text ?? '');
  importedNamesByUrl.set(url, importedNames);
  return code;
}

export const load: LoadHook = (url, context, next) => {
  const isScript = url.startsWith('file:') && SCRIPT.test(url) && !url.includes('/node_modules/');
  if (!isScript && !url.startsWith(STAND_IN_SCHEME)) return next(url, context);
  return { format: 'module', source: isScript ? scriptSource(url) : standInSource(url), shortCircuit: true };
};
