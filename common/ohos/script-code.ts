import type { Effect, HapticEvent } from '../effect/effect';
import { builderCalls, builderCode } from './builder-code';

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

const START_PATTERN = "vibrator.startVibration({ type: 'pattern', pattern: pattern }, { usage: 'touch' })";

/** A script that builds the effect as a pattern, and plays it. */
export function patternScript(effect: Effect): string {
  return asScript([...builderCode(effect), ...loggedPromise(START_PATTERN)]);
}

/** A script that plays several patterns, each at its time. The events count from the effect's start. */
export function patternsScript(patterns: { startMs: number; events: HapticEvent[] }[]): string {
  return asScript([
    '// A phone takes 16 events at a time. To stop early, clear these timers and call stopVibration.',
    'const timers: number[] = [];',
    'const playAt = (timeMs: number, pattern: vibrator.VibratorPattern): void => {',
    '  timers.push(setTimeout(() => {',
    `    ${START_PATTERN}`,
    `      .catch((error: BusinessError) => ${LOG_ERROR});`,
    '  }, timeMs));',
    '};',
    ...patterns.flatMap(({ startMs, events }) => [
      `playAt(${startMs}, new vibrator.VibratorPatternBuilder()`,
      ...builderCalls(events.map((event) => ({ ...event, startMs: event.startMs - startMs }))),
      '  .build());',
    ]),
  ]);
}
