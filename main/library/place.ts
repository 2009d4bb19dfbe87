import { join } from 'node:path';
import type { SettingsFile } from '../settings/settings-file';
import type { LibraryPlace } from './library';

export function libraryPlace({ home, current }: SettingsFile): LibraryPlace {
  return {
    folder: current.libraryFolder || join(home, 'library'),
    cachePath: join(home, 'cache', 'library.json'),
  };
}
