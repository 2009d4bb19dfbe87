import type { Emit } from '../../../common/ipc/contract';
import { type Engine, gripsOf } from '../../engine/engine';
import { Transport } from '../../engine/transport';
import type { SettingsFile } from '../../settings/settings-file';
import type { Group } from './group';

export function playbackHandlers(
  engine: Engine,
  settings: SettingsFile,
  emit: Emit,
): Group<'transport' | 'engine'> {
  const transport = new Transport(engine, (event) => emit('transport', event));
  settings.on('change', ({ tunings }, before) => tunings !== before.tunings && transport.refresh());
  return {
    'transport:load': (effect) => transport.load(effect),
    'transport:configure': (options) => transport.configure(options),
    'transport:play': () => transport.play(),
    'transport:pause': () => transport.pause(),
    'transport:seek': (positionMs) => transport.seek(positionMs),
    'transport:stop': () => transport.stop(),
    'engine:preview'(effect) {
      engine.play({ effect }, engine.devices.chosen.flatMap(gripsOf), {
        onEnd: ({ failure }) => failure && emit('notice', failure),
      });
    },
    'engine:stop-all'() {
      transport.stop();
      engine.stopAll();
    },
  };
}
