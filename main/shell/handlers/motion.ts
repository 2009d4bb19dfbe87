import type { Emit } from '../../../common/ipc/contract';
import { t } from '../../../common/language/translate';
import { ShakeMeter } from '../../../common/motion/shake-meter';
import { UserError } from '../../../common/text';
import type { Engine } from '../../engine/engine';
import { monotonicMs } from '../../engine/monotonic';
import { measurePad } from '../../measuring/measure-pad';
import { MotionReader } from '../../measuring/motion-reader';
import type { LabWindow } from '../window';
import type { Group } from './group';

function startWatching(engine: Engine, deviceId: number, emit: Emit): MotionReader | undefined {
  const sensor = engine.devices.get(deviceId)?.sensor;
  if (!sensor) return undefined;
  const reader = new MotionReader(engine, deviceId, sensor);
  const meter = new ShakeMeter();
  reader.on('samples', (samples) => {
    const toEpochMs = Date.now() - monotonicMs();
    const readings = meter.add(samples).map(({ timeMs, shakeG }) => ({ timeMs: timeMs + toEpochMs, shakeG }));
    emit('shake', readings);
  });
  reader.on('failure', (message) => {
    reader.close();
    emit('shake-failure', message);
  });
  return reader;
}

export function motionHandlers(engine: Engine, { browser, emit }: LabWindow): Group<'motion'> {
  let measuring: AbortController | undefined;
  let watched: MotionReader | undefined;
  const onPageGone = (): void => {
    measuring?.abort();
    watched?.close();
  };
  browser.webContents.on('render-process-gone', onPageGone);
  browser.webContents.on('did-navigate', onPageGone);
  return {
    async 'motion:measure'(deviceId) {
      const device = engine.devices.get(deviceId);
      if (!device) throw new UserError(t`That pad is gone. Reconnect it.`);
      measuring?.abort();
      measuring = new AbortController();
      const { signal } = measuring;
      try {
        return await measurePad(engine, device, {
          signal,
          onProgress: (progress) => emit('measuring-progress', progress),
        });
      } catch (error) {
        if (signal.aborted) return undefined;
        throw error;
      }
    },
    'motion:cancel': () => measuring?.abort(),
    'motion:watch'({ deviceId }) {
      watched?.close();
      watched = deviceId ? startWatching(engine, deviceId, emit) : undefined;
    },
  };
}
