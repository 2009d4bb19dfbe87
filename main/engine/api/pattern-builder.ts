import { TRANSIENT_SLOT_MS } from '../../../common/effect/effect';
import { type Fields, requireNumber, requireObject, requireWhole, requireWithin } from './arguments';
import { type CheckedEvent, DURATION, readPoints, readTone, requireEventCount, TIME } from './pattern-fields';
import { type ContinuousParam, type TransientParam, VibratorEventType, type VibratorPattern } from './types';

/** As on a phone, an explicit `undefined` is not the same as no options. */
function optionsIn(rest: unknown[]): Fields {
  return rest.length === 0 ? {} : requireObject(rest[0], 'options');
}

function gainAsPercent(value: unknown, name: string): number {
  return Math.trunc(requireWithin(requireNumber(value, name), name, [0, 1]) * 100);
}

export class VibratorPatternBuilder {
  readonly #events: CheckedEvent[] = [];

  addContinuousEvent(time: number, duration: number, ...rest: [options?: ContinuousParam]): this {
    const options = optionsIn(rest);
    const durationMs = requireWhole(duration, 'duration', DURATION);
    this.#events.push({
      eventType: VibratorEventType.CONTINUOUS,
      time: requireWhole(time, 'time', TIME),
      duration: durationMs,
      ...readTone(options, 'options'),
      points: readPoints(options, 'options', durationMs, gainAsPercent),
    });
    return this;
  }

  addTransientEvent(time: number, ...rest: [options?: TransientParam]): this {
    this.#events.push({
      eventType: VibratorEventType.TRANSIENT,
      time: requireWhole(time, 'time', TIME),
      duration: TRANSIENT_SLOT_MS,
      ...readTone(optionsIn(rest), 'options'),
      points: [],
    });
    return this;
  }

  build(): VibratorPattern {
    requireEventCount(this.#events.length);
    return { time: 0, events: structuredClone(this.#events) };
  }
}
