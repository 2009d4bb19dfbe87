import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { FileRef } from '../../common/ipc/contract';
import { t } from '../../common/language/translate';
import { UserError } from '../../common/text';
import { soundAt, type SoundFile } from '../sound/container';

const realPathOf = (path: string): string => (existsSync(path) ? realpathSync.native(path) : path);

/** The paths that the user picked, dropped or named. The window can reach no other. */
export class FileGrants {
  /** Each with what it was found to be, if that is a sound. */
  private readonly paths = new Map<string, SoundFile | undefined>();
  private readonly firstPathByRealPath = new Map<string, string>();

  /** A file that is reached again by another path, as through a link, keeps its first, and so its one tab. */
  grant(path: string): FileRef {
    const given = resolve(path);
    const realPath = realPathOf(given);
    const first = this.firstPathByRealPath.get(realPath);
    const absolute = first !== undefined && realPathOf(first) === realPath ? first : given;
    this.firstPathByRealPath.set(realPath, absolute);
    const sound = soundAt(absolute);
    this.paths.set(given, sound).set(absolute, sound);
    return {
      path: absolute,
      name: basename(absolute),
      isSound: sound !== undefined,
      isFolder: existsSync(absolute) && statSync(absolute).isDirectory(),
    };
  }

  require(path: string): string {
    if (!this.paths.has(path)) throw new Error('Refused a path that the user did not choose');
    return path;
  }

  requireSound(path: string): SoundFile {
    const sound = this.paths.get(this.require(path));
    if (!sound && !existsSync(path))
      throw new UserError(t`It is no longer there. Put it back, and start again.`);
    if (!sound) throw new UserError(t`It is no sound or video that we know. Export it as WAV or MP4.`);
    return sound;
  }
}
