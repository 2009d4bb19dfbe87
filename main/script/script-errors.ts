import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { t } from '../../common/language/translate';
import { BusinessError } from '../engine/api/errors';

export function describeError(error: unknown): string {
  if (error instanceof BusinessError) return t`${error.code} ${error.message} Cause: ${error.detail}`;
  return error instanceof Error
    ? error.message
    : t`The script threw ${inspect(error, { breakLength: Infinity })}.`;
}

/** The script's own line, in place of a stack trace. */
export function placeOf(error: unknown): string {
  const ownFolder = new URL('.', import.meta.url).href;
  const frames = error instanceof Error ? [...(error.stack ?? '').matchAll(/(file:[^\s]+?):(\d+):\d+/g)] : [];
  const frame = frames.find(([, url]) => !url.startsWith(ownFolder));
  return frame ? t`${fileURLToPath(frame[1])}, line ${frame[2]}: ` : '';
}
