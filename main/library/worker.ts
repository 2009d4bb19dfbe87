import { workerData } from 'node:worker_threads';
import { serve } from '../threads/serve';
import { inheritLanguage } from '../threads/thread-language';
import type { LibraryPlace } from './library';
import { type LibraryNews, LiveLibrary } from './live-library';

await inheritLanguage();
const library = serve(
  (tell: (news: LibraryNews) => void) => new LiveLibrary(workerData as LibraryPlace, tell),
);
library.refresh();
