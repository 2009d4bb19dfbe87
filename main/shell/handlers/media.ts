import { existsSync, realpathSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { FoundMedia } from '../../../common/ipc/contract';
import { t } from '../../../common/language/translate';
import type { MediaLink } from '../../../common/sound/media-link';
import { isMediaKind, SOUND_EXTENSIONS } from '../../../common/sound/sound';
import { isWithin, linkFrom, resolvedLink } from '../../files/media-paths';
import { readFileAt } from '../../files/read-file';
import type { MediaLinksFile } from '../../settings/media-links-file';
import { requireOpenableMp4 } from '../../sound/mp4-index';
import type { FileDialogs } from '../file-dialogs';
import type { FileGrants } from '../file-grants';
import type { Group } from './group';

/** A link, and the folder of what holds it. One from the home was made by the user, and has none. */
export interface HeldLink {
  link?: MediaLink;
  folder?: string;
}

/** By its words first, since even looking at a network path can give a password away. */
function staysWithin(folder: string, path: string): boolean {
  if (!isWithin(folder, path)) return false;
  return !existsSync(path) || isWithin(realpathSync.native(folder), realpathSync.native(path));
}

export function mediaHandlers(
  grants: FileGrants,
  dialogs: FileDialogs,
  links: MediaLinksFile,
  linkOfPreset: (id: string) => Promise<HeldLink>,
): Group<'media'> {
  function linkOfFile(path: string, isPreset: boolean): HeldLink {
    if (!isPreset) return { link: links.linkOf(path) };
    const stored = readFileAt(path).labels?.media;
    return { link: stored && resolvedLink(path, stored), folder: dirname(path) };
  }

  function follow({ link, folder }: HeldLink, mayLeaveFolder: boolean): FoundMedia | undefined {
    if (!link) return undefined;
    if (mayLeaveFolder) links.choose(link.path);
    if (folder !== undefined && !links.isChosen(link.path) && !staysWithin(folder, link.path))
      return { link, state: 'outside' };
    return existsSync(link.path)
      ? { link, state: 'found', file: grants.grant(link.path) }
      : { link, state: 'missing' };
  }

  return {
    'media:open'(path) {
      const sound = grants.requireSound(path);
      requireOpenableMp4(sound);
      return isMediaKind(sound.kind) && sound.kind !== 'packed-caf'
        ? statSync(path).size - sound.offset
        : undefined;
    },
    async 'media:read'({ path, offset, length }) {
      const start = grants.requireSound(path).offset;
      const file = await open(path);
      try {
        const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, start + offset);
        return buffer.subarray(0, bytesRead);
      } finally {
        await file.close();
      }
    },
    async 'media:pick'() {
      const paths = await dialogs.pickToOpen({
        properties: ['openFile'],
        filters: [{ name: t`Sounds and videos`, extensions: SOUND_EXTENSIONS }],
      });
      return paths.map((path) => grants.grant(path)).at(0);
    },
    async 'media:find'({ path, presetId = '', isPreset, mayLeaveFolder }) {
      const held =
        path === undefined ? await linkOfPreset(presetId) : linkOfFile(grants.require(path), isPreset);
      return follow(held, mayLeaveFolder);
    },
    'media:link-from'({ path, link }) {
      links.choose(grants.require(link.path));
      return linkFrom(grants.require(path), link);
    },
    'media:keep'({ path, link }) {
      if (link) grants.require(link.path);
      links.keep(grants.require(path), link);
    },
  };
}
