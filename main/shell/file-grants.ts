import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { FileRef } from '../../common/ipc/contract';
import { soundAt } from '../sound/decode';

/** The paths that the user picked, dropped or named. The window can reach no other. */
export class FileGrants {
  private readonly paths = new Set<string>();

  grant(path: string): FileRef {
    const absolute = resolve(path);
    this.paths.add(absolute);
    return {
      path: absolute,
      name: basename(absolute),
      isSound: soundAt(absolute) !== undefined,
      isFolder: existsSync(absolute) && statSync(absolute).isDirectory(),
    };
  }

  require(path: string): string {
    if (!this.paths.has(path)) throw new Error('Refused a path that the user did not choose');
    return path;
  }
}
