import type { Effect } from '../../../common/effect/effect';
import { t } from '../../../common/language/translate';
import type { Settings } from '../../../common/settings';
import { withoutHd } from '../../../common/target-models/without-hd';
import type { Engine, Run, Vibrator } from '../engine';
import { BusinessError, ErrorCode, failed } from './errors';
import { refusalOf } from './policy';
import type { StartRequest } from './start-request';
import { StateListeners } from './state-listeners';
import { type Address, deviceAt, explainNoMatch, list, reach } from './targeting';
import type { VibratorInfo, VibratorStopMode } from './types';

const IN_RHYTHM = { keepsRhythm: true };

export interface ServiceParts {
  engine: Engine;
  findPreset: (effectId: string) => Effect | undefined;
  settings: () => Pick<Settings, 'phone' | 'withoutHd'>;
  /** Hears what a call replaced or left out, which a phone never tells. */
  note?: (message: string) => void;
}

/** The phone's vibrator service: it decides on requests whose arguments have been read. */
export class VibratorService {
  readonly listeners: StateListeners;
  /** What the lab's own Play button starts has no request, and so no priority. */
  private readonly requests = new WeakMap<Run, StartRequest>();

  constructor(readonly parts: ServiceParts) {
    this.listeners = new StateListeners(parts.engine);
  }

  get isHd(): boolean {
    return !this.parts.settings().withoutHd;
  }

  start(request: StartRequest): void {
    const { engine, note } = this.parts;
    this.requirePermission();
    const program = request.toProgram();
    const vibrators = this.admit(request);
    const replaced = note ? this.describeRunsOn(vibrators) : [];
    const isCustom = request.kind === 'file' || request.kind === 'pattern';
    const effect = isCustom && !this.isHd ? withoutHd(program.effect) : program.effect;
    const run = engine.play({ ...program, effect }, vibrators, {}, IN_RHYTHM);
    this.requests.set(run, request);
    for (const description of replaced) note?.(t`replaced ${description}`);
  }

  stop(address: Address, mode?: VibratorStopMode): void {
    const { engine, note } = this.parts;
    this.requirePermission();
    const reached = reach(engine.devices, address, 'stop');
    if (reached.length === 0) throw failed(explainNoMatch(engine.devices, address));
    const matching = reached.filter((vibrator) =>
      mode ? this.requestOn(vibrator)?.kind === mode : engine.runOn(vibrator),
    );
    const stopped = this.describeRunsOn(matching);
    engine.stop(matching, IN_RHYTHM);
    for (const description of stopped) note?.(t`stopped ${description}`);
    if (stopped.length === 0) note?.(mode ? t`no ${mode} vibration was playing` : t`nothing was playing`);
  }

  /** Switching mute on also ends what calls have started. */
  onMuted(): void {
    const { engine } = this.parts;
    engine.stop(reach(engine.devices, {}, 'stop').filter((vibrator) => this.requestOn(vibrator)));
  }

  supports(effectId: string, address: Address): boolean {
    return (
      reach(this.parts.engine.devices, address, 'start').length > 0 &&
      this.parts.findPreset(effectId) !== undefined
    );
  }

  vibratorsAt(address: Address): VibratorInfo[] {
    return list(this.parts.engine.devices, address).map(({ deviceId, vibratorId, device }) => ({
      deviceId,
      vibratorId,
      deviceName: device.name,
      isHdHapticSupported: this.isHd,
      isLocalVibrator: device.isLocal,
    }));
  }

  private requirePermission(): void {
    if (this.parts.settings().phone.hasPermission) return;
    throw new BusinessError(ErrorCode.permission, 'the app does not have ohos.permission.VIBRATE');
  }

  /** The vibrators that take the request. It fails only if none does. */
  private admit(next: StartRequest): Vibrator[] {
    const { engine, settings, note } = this.parts;
    const device = deviceAt(engine.devices, next.address);
    const vibrators = reach(engine.devices, next.address, 'start');
    if (vibrators.length === 0) {
      const code = next.kind === 'file' && !device ? ErrorCode.capability : ErrorCode.device;
      throw new BusinessError(code, explainNoMatch(engine.devices, next.address));
    }
    if (!device?.isLocal) return vibrators;
    const conditions = settings().phone;
    const refusals = vibrators.map((vibrator) =>
      refusalOf({ conditions, next, current: this.requestOn(vibrator) }),
    );
    if (refusals.every(Boolean)) throw failed([...new Set(refusals)].join(', and '));
    for (const [index, refusal] of refusals.entries()) {
      if (refusal) note?.(t`vibrator ${vibrators[index].vibratorId} refused: ${refusal}`);
    }
    return vibrators.filter((_, index) => !refusals[index]);
  }

  private requestOn(vibrator: Vibrator): StartRequest | undefined {
    const run = this.parts.engine.runOn(vibrator);
    return run && this.requests.get(run);
  }

  private describeRunsOn(vibrators: Vibrator[]): string[] {
    const runs = new Set(vibrators.flatMap((vibrator) => this.parts.engine.runOn(vibrator) ?? []));
    return [...runs].map((run) => {
      const request = this.requests.get(run);
      return request ? t`a ${request.kind} vibration with usage ${request.usage}` : t`the lab's own playback`;
    });
  }
}
