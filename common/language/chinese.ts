import type { LookUp } from './translate';
import commandLine from './zh-CN/command-line.json';
import devices from './zh-CN/devices.json';
import files from './zh-CN/files.json';
import window from './zh-CN/window.json';

const TRANSLATIONS: Record<string, string> = { ...commandLine, ...devices, ...files, ...window };
const PLACEHOLDER = /\{(\d+)\}/g;

export const lookUp: LookUp = (key, values) => {
  if (!Object.hasOwn(TRANSLATIONS, key)) return undefined;
  // In one pass, so that a value which holds a placeholder stays as it is.
  return TRANSLATIONS[key].replace(PLACEHOLDER, (_, index: string) => values[Number(index)]);
};
