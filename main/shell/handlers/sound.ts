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

/** The open sound stays until the next one has loaded and the window has taken it, so a bad file loses nothing. */
export function soundHandlers(grants: FileGrants, emit: Emit): Group<'sound'> {
  let open: Sound | undefined;
  let loading: Sound | undefined;

  function cancel(): void {
    loading?.thread.end();
    loading = undefined;
  }

  return {
    async 'sound:load'({ path, settings }) {
      cancel();
      const samples = new SampleStore();
      let percent = 0;
      const thread = new ServiceThread<OpenSound, SoundNews>(startWorker('sound'), ({ frames, share }) => {
        samples.add(frames);
        const reached = Math.floor(share * 100);
        if (reached <= percent) return;
        percent = reached;
        emit('sound-progress', percent);
      });
      loading = { thread, samples };
      const summary = await thread.service.load(grants.requireSound(path));
      return { summary, effect: await thread.service.analyse(settings) };
    },
    'sound:cancel': cancel,
    'sound:keep'(isKept) {
      open?.thread.end();
      open = isKept ? loading : undefined;
      if (isKept) loading = undefined;
    },
    'sound:analyse': (settings) => open?.thread.service.analyse(settings),
    'sound:frames': ({ fromFrame, count }) => (open?.samples ?? new SampleStore()).read(fromFrame, count),
  };
}
