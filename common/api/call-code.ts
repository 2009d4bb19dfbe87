import { builderCode, literal } from '../ohos/builder-code';
import { asScript, loggedPromise } from '../ohos/script-code';
import type { ConsoleCall, ConsoleEffect } from './console-call';

/** JSON's escapes keep any text a text. Single quotes are the SDK's style. */
function quoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'");
  return `'${escaped.replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`)}'`;
}

function effectCode(effect: ConsoleEffect): string {
  const type = quoted(effect.type);
  switch (effect.type) {
    case 'time':
      return literal({ ...effect, type });
    case 'preset':
      return literal({ ...effect, type, effectId: quoted(effect.effectId) });
    case 'file':
      return literal({
        type,
        hapticFd: literal({ fd: 'rawFd.fd', offset: 'rawFd.offset', length: 'rawFd.length' }),
      });
    case 'pattern':
      return literal({ type, pattern: 'pattern' });
  }
}

function paramCode({ deviceId, vibratorId }: { deviceId?: number; vibratorId?: number }): string[] {
  return deviceId === undefined && vibratorId === undefined ? [] : [literal({ deviceId, vibratorId })];
}

function argumentsOf(call: ConsoleCall): string[] {
  switch (call.name) {
    case 'startVibration': {
      const { usage, deviceId, vibratorId: id, systemUsage } = call;
      return [effectCode(call.effect), literal({ usage: quoted(usage), deviceId, id, systemUsage })];
    }
    case 'stopVibration':
      return call.mode
        ? [`vibrator.VibratorStopMode.VIBRATOR_STOP_MODE_${call.mode.toUpperCase()}`]
        : paramCode(call);
    case 'isSupportEffect':
      return [quoted(call.effectId)];
    case 'getEffectInfoSync':
      return [quoted(call.effectId), ...paramCode(call)];
    case 'getVibratorInfoSync':
      return paramCode(call);
    case 'on':
      return [
        quoted('vibratorStateChange'),
        '(event: vibrator.VibratorStatusEvent) => console.info(JSON.stringify(event))',
      ];
    case 'off':
      return [quoted('vibratorStateChange')];
    default:
      return [];
  }
}

export function callExpression(call: ConsoleCall): string {
  return `${call.name}(${argumentsOf(call).join(', ')})`;
}

function statementsOf(call: ConsoleCall): string[] {
  const expression = `vibrator.${callExpression(call)}`;
  if (['on', 'off', 'stopVibrationSync'].includes(call.name)) return [`${expression};`];
  if (call.name.endsWith('Sync') || call.name === 'isHdHapticSupported')
    return [`console.info(JSON.stringify(${expression}));`];
  const onResult =
    call.name === 'isSupportEffect' ? '(isSupported: boolean) => console.info(`${isSupported}`)' : undefined;
  const statements = loggedPromise(expression, onResult);
  const effect = call.name === 'startVibration' ? call.effect : undefined;
  if (effect?.type === 'pattern') return [...builderCode(effect.effect), ...statements];
  if (effect?.type !== 'file') return statements;
  const manager = 'getContext().resourceManager';
  const name = quoted(effect.name);
  return [
    `const rawFd = ${manager}.getRawFdSync(${name});`,
    ...statements,
    `${manager}.closeRawFdSync(${name});`,
  ];
}

/** The call as a whole script for the phone. */
export function callAsArkTs(call: ConsoleCall): string {
  return asScript(statementsOf(call));
}
