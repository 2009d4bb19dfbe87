import { closeSync, openSync } from 'node:fs';
import type { CallOutcome, ConsoleCall, ConsoleEffect } from '../../../common/api/console-call';
import type { Effect } from '../../../common/effect/effect';
import { t } from '../../../common/language/translate';
import { builderCallOf } from '../../../common/ohos/builder-code';
import { fileError } from '../../files/file-errors';
import { BusinessError } from './errors';
import { VibratorPatternBuilder } from './pattern-builder';
import { type ServiceParts, VibratorService } from './service';
import type {
  Callback,
  VibrateAttribute,
  VibrateEffect,
  VibratorModule,
  VibratorPattern,
  VibratorStatusEvent,
} from './types';
import { createVibrator } from './vibrator';

function patternOf(effect: Effect): VibratorPattern {
  const builder = new VibratorPatternBuilder();
  for (const { time, duration, options } of effect.events.map(builderCallOf)) {
    if (duration === undefined) builder.addTransientEvent(time, options);
    else builder.addContinuousEvent(time, duration, options);
  }
  return builder.build();
}

function openForReading(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Runs the console's calls through the same module that scripts get, and gathers what each one did. */
export class ApiConsole {
  readonly service: VibratorService;
  private readonly vibrator: VibratorModule;
  private notes: string[] = [];

  constructor(
    parts: ServiceParts,
    private readonly onStateChange: Callback<VibratorStatusEvent>,
  ) {
    const note = (message: string): void => void this.notes.push(message);
    this.service = new VibratorService({ ...parts, note });
    this.vibrator = createVibrator({ getService: () => this.service, warn: note });
  }

  async run(call: ConsoleCall): Promise<CallOutcome> {
    const notes: string[] = [];
    this.notes = notes;
    let isThrown = true;
    try {
      const returned = this.dispatch(call);
      isThrown = false;
      const value: unknown = await returned;
      return { isError: false, result: JSON.stringify(value) ?? 'OK', notes };
    } catch (error) {
      if (!(error instanceof BusinessError)) throw error;
      const result = `${isThrown ? t`Threw` : t`Rejected`} ${error.code}: ${error.message}`;
      return { isError: true, result, notes: [error.detail, ...notes] };
    }
  }

  private dispatch(call: ConsoleCall): unknown {
    const { vibrator } = this;
    switch (call.name) {
      case 'startVibration':
        return this.start(call.effect, {
          usage: call.usage,
          deviceId: call.deviceId,
          id: call.vibratorId,
          systemUsage: call.systemUsage,
        });
      case 'stopVibration':
        return vibrator.stopVibration(call.mode ?? call);
      case 'isSupportEffect':
        return vibrator.isSupportEffect(call.effectId);
      case 'getEffectInfoSync':
        return vibrator.getEffectInfoSync(call.effectId, call);
      case 'getVibratorInfoSync':
        return vibrator.getVibratorInfoSync(call);
      case 'on':
      case 'off':
        return vibrator[call.name]('vibratorStateChange', this.onStateChange);
      default:
        return vibrator[call.name]();
    }
  }

  private start(effect: ConsoleEffect, attribute: VibrateAttribute): Promise<void> {
    const { vibrator } = this;
    if (effect.type === 'pattern')
      return vibrator.startVibration({ type: 'pattern', pattern: patternOf(effect.effect) }, attribute);
    // A field that was left empty reaches the API as missing, to be refused there.
    if (effect.type !== 'file') return vibrator.startVibration(effect as VibrateEffect, attribute);
    const fd = openForReading(effect.path);
    try {
      return vibrator.startVibration({ type: 'file', hapticFd: { fd } }, attribute);
    } finally {
      closeSync(fd);
    }
  }
}
