import type { Effect } from '../../../common/effect/effect';
import type { Emit } from '../../../common/ipc/contract';
import { t } from '../../../common/language/translate';
import {
  type AnalysisSettings,
  MAX_SOUND_MINUTES,
  type SoundSummary,
  TOO_LONG,
} from '../../../common/sound/sound';
import { UserError } from '../../../common/text';
import type { OpenSound } from '../../sound/open-sound';
import { SampleStore } from '../../sound/sample-store';
import type { SoundNews } from '../../sound/worker';
import { ServiceThread, startWorker } from '../../threads/service-thread';
import type { FileGrants } from '../file-grants';
import type { Group } from './group';

interface Sound {
  thread: ServiceThread<OpenSound, SoundNews>;
  samples: SampleStore;
  /** The cuts with which it was last measured. */
  cutsKey: string;
  toldPercent: number;
}

const BLOCK_FRAMES = 2 ** 18;
const NO_CUTS = '0-0';

async function analysed(sound: Sound, settings: AnalysisSettings): Promise<Effect> {
  const {
    thread: { service },
    samples,
  } = sound;
  const cutsKey = `${settings.lowCutHz ?? 0}-${settings.highCutHz ?? 0}`;
  if (cutsKey !== sound.cutsKey) {
    await service.begin(settings);
    for (let frame = 0; frame < samples.frameCount; frame += BLOCK_FRAMES)
      await service.push(samples.read(frame, Math.min(BLOCK_FRAMES, samples.frameCount - frame)));
    await service.finish();
    sound.cutsKey = cutsKey;
  }
  return service.analyse(settings);
}

/** The sounds that tabs have open, by path. One that is loaded again is replaced only once that has succeeded. */
export function soundHandlers(grants: FileGrants, emit: Emit): Group<'sound'> {
  const open = new Map<string, Sound>();
  const loading = new Map<string, Sound>();

  function end(sounds: Map<string, Sound>, path: string): void {
    sounds.get(path)?.thread.end();
    sounds.get(path)?.samples.close();
    sounds.delete(path);
  }

  function keep(path: string, sound: Sound, { frames, share }: SoundNews): void {
    sound.samples.add(frames);
    const percent = Math.floor(share * 100);
    if (percent <= sound.toldPercent) return;
    sound.toldPercent = percent;
    emit('sound-progress', { path, percent });
  }

  function startLoading(path: string): Sound {
    end(loading, path);
    const thread = new ServiceThread<OpenSound, SoundNews>(startWorker('sound'), (news) => {
      try {
        keep(path, sound, news);
      } catch {
        thread.end(t`The temporary folder has no room for its samples. Free some space.`);
      }
    });
    const sound: Sound = { thread, samples: new SampleStore(), cutsKey: NO_CUTS, toldPercent: 0 };
    loading.set(path, sound);
    return sound;
  }

  function beingLoaded(path: string): Sound {
    const sound = loading.get(path);
    if (!sound) throw new Error(t`It was cancelled.`);
    return sound;
  }

  async function finishLoading(
    path: string,
    sound: Sound,
    work: Promise<SoundSummary>,
  ): Promise<SoundSummary> {
    try {
      const summary = await work;
      end(open, path);
      open.set(path, sound);
      loading.delete(path);
      return summary;
    } finally {
      if (loading.get(path) === sound) end(loading, path);
    }
  }

  return {
    'sound:load'(path) {
      const file = grants.requireSound(path);
      const sound = startLoading(path);
      return finishLoading(path, sound, sound.thread.service.load(file));
    },
    'sound:begin': ({ path, sampleRate }) =>
      startLoading(grants.require(path)).thread.service.begin({}, sampleRate),
    'sound:push'({ path, sampleRate, ...news }) {
      const sound = beingLoaded(path);
      if (sound.samples.frameCount > MAX_SOUND_MINUTES * 60 * sampleRate) throw new UserError(TOO_LONG.text);
      keep(path, sound, news);
      return sound.thread.service.push(news.frames);
    },
    'sound:finish'(path) {
      const sound = beingLoaded(path);
      return finishLoading(path, sound, sound.thread.service.finish());
    },
    'sound:cancel': (path) => end(loading, path),
    'sound:close'(path) {
      end(loading, path);
      end(open, path);
    },
    'sound:analyse'({ path, settings }) {
      const sound = open.get(path);
      return sound && analysed(sound, settings);
    },
    'sound:frames': ({ path, fromFrame, count }) =>
      open.get(path)?.samples.read(fromFrame, count) ?? new Int16Array(2 * count),
  };
}
