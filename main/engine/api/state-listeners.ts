import type { Device } from '../../../common/device';
import type { Engine } from '../engine';
import { isUsable } from './targeting';
import type { Callback, VibratorStatusEvent } from './types';

/** The listeners of `vibratorStateChange`. While there is one, the process stays alive. */
export class StateListeners {
  private readonly listeners = new Set<Callback<VibratorStatusEvent>>();

  constructor(private readonly engine: Engine) {
    engine.on('devices', (devices, before) => {
      this.announce(before, devices, false);
      this.announce(devices, before, true);
    });
  }

  add(listener: Callback<VibratorStatusEvent>): void {
    this.listeners.add(listener);
    this.engine.keepAlive(true);
  }

  remove(listener?: Callback<VibratorStatusEvent>): void {
    if (listener) this.listeners.delete(listener);
    else this.listeners.clear();
    this.engine.keepAlive(this.listeners.size > 0);
  }

  private announce(devices: Device[], except: Device[], isVibratorOnline: boolean): void {
    const exceptIds = except.filter(isUsable).map(({ deviceId }) => deviceId);
    for (const { deviceId, profile } of devices.filter(isUsable)) {
      if (exceptIds.includes(deviceId)) continue;
      const event = {
        timestamp: Date.now(),
        deviceId,
        vibratorCount: profile.motors.length,
        isVibratorOnline,
      };
      // The news can arrive during another call, and callbacks never run inside one.
      for (const listener of this.listeners)
        queueMicrotask(() => {
          if (this.listeners.has(listener)) listener({ ...event });
        });
    }
  }
}
