import { existsSync, readFileSync } from 'node:fs';
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transform } from 'sucrase';
import { decodeText } from '../../common/formats/decode-text';
import { messageOf } from '../../common/text';

/** These hooks run on a thread of their own, so they get only the names, and the script's thread has the values. */
export interface HookData {
  globalKey: string;
  exportNames: Record<string, string[]>;
}

const PHONE_SCHEME = 'phone:';
const SCRIPT = /\.(ets|ts|js)$/i;
const ENDINGS = ['.ets', '.ts', '.js', '/index.ets', '/index.ts', '/index.js'];
const UI_COMPONENT = /^[ \t]*(?:(?:@\w+|export|default)\s+)*struct\s+\w+/m;
const NO_UI =
  'UI components are not supported. Move the vibrator calls out of the struct, into plain functions.';

/** They matter only to ArkUI and to the phone's threads, and Node parses no decorator. */
const ARKTS_DECORATOR =
  /(?<=^[ \t]*(?:(?:export|default)[ \t]+)*)(?:@(?:Sendable|Concurrent|Observed|ObservedV2|Track|Trace)\s+)+/gm;
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\.|(?!\1).)*\1|`(?:\\[^]|[^`])*`/g;
/** The stripper would drop these in silence, or pass them on to Node, which names no line. */
const UNSUPPORTED: [pattern: RegExp, message: string][] = [
  [
    /^[ \t]*(?:export[ \t]+)?namespace\s+[\w.]+\s*\{(?:[^{}]|\{[^{}]*\})*?\bexport\s+(?:const|let|var|function|async|class|enum)\b/m,
    'A namespace with values is not supported. Move them to a file of their own, and import it with `* as`.',
  ],
  [/^[ \t]*@\w+/m, 'This decorator is not supported. Remove it.'],
];

let data: HookData;

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  if (Object.hasOwn(data.exportNames, specifier))
    return { url: PHONE_SCHEME + specifier, shortCircuit: true };
  if (/^@(kit|ohos|system|hms|arkts)\./.test(specifier)) {
    const known = Object.keys(data.exportNames).filter((name) => name.startsWith('@'));
    throw new Error(
      `${specifier} exists only on a phone. Remove its use; a script here can import ${known.join(', ')}.`,
    );
  }
  // Phone code leaves the ending out of relative imports.
  const isRelative = specifier.startsWith('.') && context.parentURL?.startsWith('file:');
  const ending =
    isRelative && ENDINGS.find((candidate) => existsSync(new URL(specifier + candidate, context.parentURL)));
  return next(specifier + (ending || ''), context);
};

function phoneModuleSource(name: string): string {
  const values = `globalThis[Symbol.for(${JSON.stringify(data.globalKey)})][${JSON.stringify(name)}]`;
  return data.exportNames[name]
    .map((key) => `const _${key} = ${values}.${key}; export { _${key} as ${key} };`)
    .join('\n');
}

function stripTypes(path: string, text: string): string {
  try {
    return transform(text, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    throw new Error(
      `${path}: ${UI_COMPONENT.test(text) ? NO_UI : `${messageOf(error)}. Mend the syntax there.`}`,
      { cause: error },
    );
  }
}

function scriptSource(path: string): string {
  const blanked = (part: string): string => part.replace(/[^\n]/g, ' ');
  const text = (decodeText(readFileSync(path))?.text ?? '').replace(ARKTS_DECORATOR, blanked);
  const source = stripTypes(path, text);
  const code = text.replace(COMMENT_OR_STRING, blanked);
  for (const [pattern, message] of UNSUPPORTED) {
    const offset = code.search(pattern);
    if (offset >= 0) throw new Error(`${path}, line ${code.slice(0, offset).split('\n').length}: ${message}`);
  }
  return source;
}

export const load: LoadHook = (url, context, next) => {
  const isScript = url.startsWith('file:') && SCRIPT.test(url) && !url.includes('/node_modules/');
  if (!isScript && !url.startsWith(PHONE_SCHEME)) return next(url, context);
  const source = isScript
    ? scriptSource(fileURLToPath(url))
    : phoneModuleSource(url.slice(PHONE_SCHEME.length));
  return { format: 'module', source, shortCircuit: true };
};
