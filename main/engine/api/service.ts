import type { Effect } from '../../../common/effect/effect';
import type { Engine, Run } from '../engine';
import { BusinessError, ErrorCode, failed } from './errors';
import type { StartRequest } from './start-request';
import { StateListeners } from './state-listeners';
import { type Address, deviceAt, explainNoMatch, list, reach } from './targeting';
import type { VibratorInfo, VibratorStopMode } from './types';

export interface ServiceParts {
  engine: Engine;
  findPreset(effectId: string): Effect | undefined;
}

/** The phone's vibrator service: it decides on requests whose arguments have been read. */
export class VibratorService {
  readonly listeners: StateListeners;
  readonly engine: Engine;
  private readonly requests = new WeakMap<Run, StartRequest>();

  constructor(private readonly parts: ServiceParts) {
    this.engine = parts.engine;
    this.listeners = new StateListeners(parts.engine);
  }

  findPreset(effectId: string): Effect | undefined {
    return this.parts.findPreset(effectId);
  }

  start(request: StartRequest): void {
    const { engine } = this;
    const program = request.toProgram();
    const vibrators = reach(engine.devices, request.address, 'start');
    if (vibrators.length === 0) {
      const lacksCapability = request.kind === 'file' && !deviceAt(engine.devices, request.address);
      const code = lacksCapability ? ErrorCode.capability : ErrorCode.device;
      throw new BusinessError(code, explainNoMatch(engine.devices, request.address));
    }
    this.requests.set(engine.play(program, vibrators), request);
  }

  stop(address: Address, mode?: VibratorStopMode): void {
    const { engine } = this;
    const vibrators = reach(engine.devices, address, 'stop');
    if (vibrators.length === 0) throw failed(explainNoMatch(engine.devices, address));
    engine.stop(
      vibrators.filter((vibrator) => {
        const run = engine.runOn(vibrator);
        return run && (!mode || this.requests.get(run)?.kind === mode);
      }),
    );
  }

  vibratorsAt(address: Address): VibratorInfo[] {
    return list(this.engine.devices, address).map(({ deviceId, vibratorId, device }) => ({
      deviceId,
      vibratorId,
      deviceName: device.name,
      isHdHapticSupported: true,
      isLocalVibrator: device.isLocal,
    }));
  }
}
