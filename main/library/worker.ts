import { workerData } from 'node:worker_threads';
import { serveCalls, tellParent } from '../threads/serve';
import type { LibraryPlace } from './library';
import { LiveLibrary } from './live-library';

const library = new LiveLibrary(workerData as LibraryPlace, tellParent);
serveCalls(library);
library.refresh();
