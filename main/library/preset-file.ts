import { createHash, randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import type { Effect } from '../../common/effect/effect';
import { safeFileStem } from '../../common/file-name';
import { describeProblem, firstError, MAX_EVENTS, MAX_FILE_BYTES } from '../../common/formats/parsed-file';
import { presetText } from '../../common/formats/preset/write-preset';
import { withoutExtension } from '../../common/formats/targets';
import { t } from '../../common/language/translate';
import type { Preset } from '../../common/library/preset';
import { contentOf } from '../../common/library/summary';
import { UserError } from '../../common/text';
import { linkFrom, resolvedLink } from '../files/media-paths';
import { readFileAt } from '../files/read-file';

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

export const contentHash = (effect: Effect): string => digest(contentOf(effect)).slice(0, 24);

/** Readable, yet random enough that two people's presets never clash in a shared folder. */
export function newPresetId(name: string): string {
  const words =
    name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/g) ?? [];
  return `user.${[...words.join('-').slice(0, 24).split('-').filter(Boolean), randomBytes(4).toString('hex')].join('-')}`;
}

/** The part from the id keeps apart names that differ only in case, or in what a file name cannot hold. */
export function fileNameOf({ name, id }: Preset): string {
  return `${safeFileStem(name)}-${digest(id).slice(0, 8)}.preset.json`;
}

/** `path` is where it will be stored. In a pack, which has none, a link keeps only its file's name. */
export function textOf({ effect, media, ...labels }: Preset, path?: string): string {
  const link =
    media && (path === undefined ? { ...media, path: basename(media.path) } : linkFrom(path, media));
  const text = presetText(effect, { ...labels, media: link });
  if (effect.events.length <= MAX_EVENTS && Buffer.byteLength(text) <= MAX_FILE_BYTES) return text;
  throw new UserError(t`${labels.name} is too large to be opened again. Split it into several presets.`);
}

/** Throws with the cause and the remedy. */
export function readPresetFile(path: string): Preset {
  const parsed = readFileAt(path);
  const { effect, labels } = parsed;
  const error = firstError(parsed);
  if (!effect && error) throw new UserError(describeProblem(error));
  if (!effect || !labels?.id)
    throw new UserError(
      t`It is a haptic file, but no preset yet. Move it out of the library, and import it.`,
    );
  const {
    id,
    name = withoutExtension(basename(path)),
    tags = [],
    favourite = false,
    addedAt = '',
    otherKeys,
    media,
  } = labels;
  return {
    id,
    name,
    tags,
    favourite,
    addedAt,
    otherKeys,
    effect,
    ...(media && { media: resolvedLink(path, media) }),
  };
}
