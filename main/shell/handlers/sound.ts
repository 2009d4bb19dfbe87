import type { Emit } from '../../../common/ipc/contract';
import type { OpenSound } from '../../sound/open-sound';
import { SampleStore } from '../../sound/sample-store';
import type { SoundNews } from '../../sound/worker';
import { ServiceThread, startWorker } from '../../threads/service-thread';
import type { FileGrants } from '../file-grants';
import type { Group } from './group';

interface Sound {
  thread: ServiceThread<OpenSound, SoundNews>;
  samples: SampleStore;
}

/** The sounds that tabs have open, by path. One that is loaded again is replaced only once that has succeeded. */
export function soundHandlers(grants: FileGrants, emit: Emit): Group<'sound'> {
  const open = new Map<string, Sound>();
  const loading = new Map<string, Sound>();

  function end(sounds: Map<string, Sound>, path: string): void {
    sounds.get(path)?.thread.end();
    sounds.delete(path);
  }

  function startSound(path: string): Sound {
    const samples = new SampleStore();
    let toldPercent = 0;
    const thread = new ServiceThread<OpenSound, SoundNews>(startWorker('sound'), ({ frames, share }) => {
      samples.add(frames);
      const percent = Math.floor(share * 100);
      if (percent <= toldPercent) return;
      toldPercent = percent;
      emit('sound-progress', { path, percent });
    });
    return { thread, samples };
  }

  return {
    async 'sound:load'(path) {
      const file = grants.requireSound(path);
      end(loading, path);
      const sound = startSound(path);
      loading.set(path, sound);
      try {
        const summary = await sound.thread.service.load(file);
        end(open, path);
        open.set(path, sound);
        loading.delete(path);
        return summary;
      } finally {
        if (loading.get(path) === sound) end(loading, path);
      }
    },
    'sound:cancel': (path) => end(loading, path),
    'sound:close'(path) {
      end(loading, path);
      end(open, path);
    },
    'sound:analyse': ({ path, settings }) => open.get(path)?.thread.service.analyse(settings),
    'sound:frames': ({ path, fromFrame, count }) =>
      (open.get(path)?.samples ?? new SampleStore()).read(fromFrame, count),
  };
}
