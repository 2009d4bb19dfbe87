import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { phrase, type Phrase, t } from '../../common/language/translate';
import { messageOf, UserError } from '../../common/text';

const NO_PERMISSION = phrase`Permission is denied. Change its permissions, or choose another place.`;

const CAUSES: Partial<Record<string, Phrase>> = {
  ENOENT: phrase`There is no such file or folder. Check the name.`,
  ENOTDIR: phrase`A part of the path is a file, not a folder. Check the name.`,
  EEXIST: phrase`A file is in the way of its folder. Choose another place.`,
  EISDIR: phrase`It is a folder. Name a file inside it.`,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: phrase`The disk is read-only. Choose another place.`,
  ENOSPC: phrase`The disk is full. Free some space and try again.`,
  EDQUOT: phrase`Your disk quota is used up. Free some space and try again.`,
  EFBIG: phrase`The disk does not take a file this large. Choose another place.`,
  EBUSY: phrase`Another program is using it. Close that and try again.`,
  ENAMETOOLONG: phrase`The name is too long. Choose a shorter one.`,
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** Why a file operation failed, and the remedy. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)]?.text ?? messageOf(error);
}

/** Windows answers "no such file" to a path that it can never make. */
function windowsCauseOf(path: string): string | undefined {
  const { root } = parse(resolve(path));
  const forbidden = /[<>:"|?*]/.exec(path.slice(parse(path).root.length))?.[0];
  if (forbidden === '"')
    return t`Windows allows no " in a name. A backslash before a closing quote makes one, so leave that backslash out.`;
  if (forbidden) return t`Windows allows no ${forbidden} in a name. Choose another name.`;
  return existsSync(root)
    ? undefined
    : t`There is no drive or share ${root}. Connect it, or choose another place.`;
}

const ACTIONS = { read: phrase`read`, write: phrase`write`, move: phrase`move`, delete: phrase`delete` };

export function fileError(action: keyof typeof ACTIONS, path: string, error: unknown): UserError {
  const isBadPath = process.platform === 'win32' && ['ENOENT', 'EINVAL', 'UNKNOWN'].includes(codeOf(error));
  const cause = (isBadPath && windowsCauseOf(path)) || causeOf(error);
  return new UserError(t`Cannot ${ACTIONS[action]} ${path}. ${cause}`, { cause: error });
}
