import { MAX_TIMED_MS, USAGES } from '../../../common/api/conditions';
import { type Effect, timedEffect } from '../../../common/effect/effect';
import { t } from '../../../common/language/translate';
import { MAX_COUNT, type Program } from '../../../common/playback/program';
import { isNotPublic } from '../../library/built-in';
import {
  type Fields,
  requireObject,
  requireOneOf,
  requireString,
  requireWhole,
  requireWithin,
  wholeOr,
} from './arguments';
import { failed, invalid } from './errors';
import { readFileRequest } from './file-request';
import { readPatternRequest } from './pattern-request';
import type { Claim } from './policy';
import { type Address, readAddress } from './targeting';

const KINDS = ['time', 'preset', 'file', 'pattern'] as const;
export type EffectKind = (typeof KINDS)[number];

export interface StartRequest extends Claim {
  kind: EffectKind;
  address: Address;
  /** Throws what a phone delivers asynchronously. */
  toProgram(): Program;
}

export interface RequestContext {
  findPreset(effectId: string): Effect | undefined;
  warn: (message: string) => void;
}

function readPreset(effect: Fields, context: RequestContext): () => Program {
  const effectId = requireString(effect.effectId, 'effectId');
  if (effectId === '') throw invalid('effectId is empty');
  const count = requireWithin(wholeOr(effect.count, 1), 'count', [1, MAX_COUNT]);
  return () => {
    const strength = requireWithin(wholeOr(effect.intensity, 100), 'intensity', [1, 100]);
    const preset = context.findPreset(effectId);
    if (!preset) throw failed(`there is no preset ${JSON.stringify(effectId)}`);
    if (isNotPublic(effectId))
      context.warn(t`${effectId} is not a public id, so a phone may lack it. Ask isSupportEffect first.`);
    return { effect: preset, count, strength };
  };
}

function readEffect(kind: EffectKind, effect: Fields, context: RequestContext): () => Program {
  if (kind === 'preset') return readPreset(effect, context);
  if (kind === 'time') {
    const durationMs = requireWhole(effect.duration, 'duration', [1, MAX_TIMED_MS]);
    return () => ({ effect: timedEffect(durationMs) });
  }
  const toEffect =
    kind === 'file'
      ? readFileRequest(effect.hapticFd, context.warn)
      : readPatternRequest(effect.pattern, context.warn);
  return () => ({ effect: toEffect() });
}

/** Throws what a phone throws inside the call. */
export function readStartRequest(
  effectArgument: unknown,
  attributeArgument: unknown,
  context: RequestContext,
): StartRequest {
  const effect = requireObject(effectArgument, 'the effect');
  const attribute = requireObject(attributeArgument, 'the attribute');
  const kind = requireOneOf(effect.type, 'type', KINDS);
  return {
    kind,
    usage: requireOneOf(attribute.usage, 'usage', USAGES),
    loops: kind === 'preset' && wholeOr(effect.count, 1) > 1,
    systemUsage: attribute.systemUsage === true,
    address: readAddress(attribute.deviceId, attribute.id),
    toProgram: readEffect(kind, effect, context),
  };
}
