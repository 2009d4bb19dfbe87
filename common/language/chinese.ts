import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import type { LookUp } from './translate';
import commandLine from './zh-CN/command-line.json';
import devices from './zh-CN/devices.json';
import files from './zh-CN/files.json';
import window from './zh-CN/window.json';

const messages = { ...commandLine, ...devices, ...files, ...window };
const i18n = setupI18n({ locale: 'zh-CN', messages: { 'zh-CN': messages } }).setMessagesCompiler(
  compileMessage,
);

/** Lingui decodes escapes in its result, which would make a `d` of the `\x64` in a Windows path. */
const ESCAPED_BACKSLASH = '\\x5c';

export const lookUp: LookUp = (key, values) => {
  if (!Object.hasOwn(messages, key)) return undefined;
  const escaped = values.map((value) => value.replaceAll('\\', ESCAPED_BACKSLASH));
  return i18n._(key, Object.fromEntries(escaped.entries()));
};
