import { inspect } from 'node:util';

const LogLevel = { DEBUG: 3, INFO: 4, WARN: 5, ERROR: 6, FATAL: 7 };
const SPECIFIER = /%(?:\{(public|private)\})?([disoO%])/g;

/** As on a phone, a value is shown only if its specifier says that it is public. */
function formatted(format: string, values: unknown[]): string {
  return format.replace(SPECIFIER, (specifier, privacy: string | undefined, kind: string) => {
    if (kind === '%') return '%';
    if (values.length === 0) return specifier;
    const value = values.shift();
    if (privacy !== 'public') return '<private>';
    return typeof value === 'object' && /o/i.test(kind)
      ? inspect(value, { breakLength: Infinity })
      : String(value);
  });
}

function logger(level: string, stream: 'log' | 'error') {
  return (_domain: unknown, tag: unknown, format: unknown, ...values: unknown[]): void =>
    console[stream]('%s', `${level} ${String(tag)}: ${formatted(String(format), values)}`);
}

export const hilog = {
  LogLevel,
  debug: logger('D', 'log'),
  info: logger('I', 'log'),
  warn: logger('W', 'error'),
  error: logger('E', 'error'),
  fatal: logger('F', 'error'),
  isLoggable: (): boolean => true,
  setMinLogLevel(): void {},
};
