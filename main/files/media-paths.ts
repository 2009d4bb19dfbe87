import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { MediaLink } from '../../common/sound/media-link';

/** As the file at `holderPath` stores it, so that both can be moved together, to any system. */
export function linkFrom(holderPath: string, link: MediaLink): MediaLink {
  return { ...link, path: relative(dirname(holderPath), link.path).split(sep).join('/') };
}

/** This only joins the paths. It touches no file. */
export function resolvedLink(holderPath: string, link: MediaLink): MediaLink {
  return { ...link, path: resolve(dirname(holderPath), link.path) };
}

export function isWithin(folder: string, path: string): boolean {
  const inside = relative(folder, path);
  return inside.split(sep)[0] !== '..' && !isAbsolute(inside);
}
