import { LiveLibrary } from '../../main/library/live-library';
import { OpenSound } from '../../main/sound/open-sound';
import { JOBS } from '../../renderer/worker/jobs';

export class JobRunner {
  run = async (name, ...input) => structuredClone(JOBS[name](...structuredClone(input)));
  cancel() {}
}

const libraries = [];

/** As each worker's own file starts its service. */
const SERVICES = {
  library(tell, place) {
    const library = new LiveLibrary(place, tell);
    libraries.push(library);
    library.refresh();
    return library;
  },
  sound: (tell) => new OpenSound((frames, share) => tell({ frames, share })),
};

/** Ending a real thread would close its watchers too. */
export function endThreads() {
  for (const library of libraries.splice(0)) library.watcher.watch([]);
}

export const startWorker =
  (name, { workerData } = {}) =>
  (tell) =>
    SERVICES[name](tell, workerData);

export class ServiceThread {
  isRunning = true;

  constructor(start, hear) {
    const service = start(hear);
    const call =
      (name) =>
      async (...input) =>
        structuredClone(await service[name](...structuredClone(input)));
    this.service = new Proxy({}, { get: (_, name) => call(name) });
  }

  end() {
    this.isRunning = false;
  }
}
