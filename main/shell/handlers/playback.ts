import type { Emit } from '../../../common/ipc/contract';
import type { Engine } from '../../engine/engine';
import { Transport } from '../../engine/transport';
import type { Group } from './group';

export function playbackHandlers(engine: Engine, emit: Emit): Group<'transport' | 'engine' | 'devices'> {
  const transport = new Transport(engine, (event) => emit('transport', event));
  engine.on('devices', (devices) => emit('devices', devices));
  return {
    'devices:list': () => engine.devices.all,
    'devices:choose'(deviceId) {
      engine.stopAll();
      engine.chooseLocal(deviceId);
    },
    'transport:load': (effect) => transport.load(effect),
    'transport:configure': (options) => transport.configure(options),
    'transport:play': () => transport.play(),
    'transport:pause': () => transport.pause(),
    'transport:seek': (positionMs) => transport.seek(positionMs),
    'transport:stop': () => transport.stop(),
    'engine:stop-all'() {
      transport.stop();
      engine.stopAll();
    },
  };
}
