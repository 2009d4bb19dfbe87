import type { Effect } from '../effect/effect';
import { builderCode } from './builder-code';

const LOG_ERROR = 'console.error(`${error.code}: ${error.message}`)';

/** Statements that log how a call's promise turns out. Both arguments are code. */
export function loggedPromise(call: string, onResult = "() => console.info('Done')"): string[] {
  return [call, `  .then(${onResult})`, `  .catch((error: BusinessError) => ${LOG_ERROR});`];
}

/** The statements as a whole script for the phone. */
export function asScript(statements: string[]): string {
  return [
    "import { vibrator } from '@kit.SensorServiceKit';",
    "import { BusinessError } from '@kit.BasicServicesKit';",
    '',
    'try {',
    ...statements.map((line) => `  ${line}`),
    '} catch (thrown) {',
    '  const error = thrown as BusinessError;',
    `  ${LOG_ERROR};`,
    '}',
    '',
  ].join('\n');
}

/** A script that builds the effect as a pattern, and plays it. */
export function patternScript(effect: Effect): string {
  const call = "vibrator.startVibration({ type: 'pattern', pattern: pattern }, { usage: 'touch' })";
  return asScript([...builderCode(effect), ...loggedPromise(call)]);
}
