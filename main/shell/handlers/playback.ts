import type { Emit } from '../../../common/ipc/contract';
import { type Engine, gripsOf } from '../../engine/engine';
import { PlayBar } from '../../engine/play-bar';
import type { SettingsFile } from '../../settings/settings-file';
import type { Group } from './group';

export function playbackHandlers(
  engine: Engine,
  settings: SettingsFile,
  emit: Emit,
): Group<'play-bar' | 'engine'> {
  const playBar = new PlayBar(engine, (event) => emit('play-bar', event));
  settings.on('change', ({ tunings }, before) => {
    if (tunings !== before.tunings) playBar.refresh();
  });
  return {
    'play-bar:load': (effect) => playBar.load(effect),
    'play-bar:configure': (options) => playBar.configure(options),
    'play-bar:play': () => playBar.play(),
    'play-bar:pause': () => playBar.pause(),
    'play-bar:seek': (positionMs) => playBar.seek(positionMs),
    'play-bar:stop': () => playBar.stop(),
    'engine:preview'(effect) {
      engine.play({ effect }, engine.devices.chosen.flatMap(gripsOf), {
        onEnd({ failure }) {
          if (failure) emit('playback-failure', failure);
        },
      });
    },
    'engine:silence': () => engine.stopAll(),
    'engine:stop-all'() {
      playBar.stop();
      engine.stopAll();
    },
  };
}
