import { clipboard } from 'electron';
import { timedEffect } from '../../../common/effect/effect';
import type { DeviceState, Emit } from '../../../common/ipc/contract';
import { t, translate } from '../../../common/language/translate';
import { startAdbServer } from '../../backends/adb/adb-program';
import { udevInstallCommand } from '../../backends/hid/udev-rules';
import type { Engine } from '../../engine/engine';
import type { SettingsFile } from '../../settings/settings-file';
import { forwardAudioVoices } from '../audio-voices';
import type { GamepadHost } from '../gamepad-host';
import type { Group } from './group';

const MOTOR_TEST_MS = 400;

export function deviceHandlers(
  engine: Engine,
  gamepadHost: GamepadHost,
  settings: SettingsFile,
  emit: Emit,
): Group<'devices' | 'gamepads'> {
  const state = (): DeviceState => ({
    devices: engine.devices.all,
    faults: engine.devices.faults,
    phoneSearch: engine.devices.phoneSearch,
    hasOfferedGamepads: gamepadHost.gamepads.length > 0,
  });
  gamepadHost.on('offer', () => emit('devices', state()));
  engine.on('devices', (devices) => {
    emit('devices', state());
    for (const { notice, isOpen } of devices)
      if (notice && isOpen && settings.isFirstTelling(notice)) emit('notice', translate(notice));
  });
  forwardAudioVoices(engine, emit);
  if (settings.current.findsPhones) engine.host({ findsPhones: true });
  settings.on('change', ({ findsPhones }, before) => {
    if (findsPhones !== before.findsPhones) engine.host({ findsPhones });
  });
  return {
    'devices:list': state,
    'devices:choose'(deviceIds) {
      engine.stopAll();
      engine.choose(deviceIds);
    },
    'devices:test': (vibrator) =>
      new Promise((resolve, reject) => {
        if (!engine.devices.get(vibrator.deviceId)?.profile.motors[vibrator.vibratorId - 1])
          throw new Error(t`That motor is gone.`);
        engine.play({ effect: timedEffect(MOTOR_TEST_MS) }, [vibrator], {
          onEnd: ({ failure }) => (failure ? reject(new Error(failure)) : resolve()),
        });
      }),
    'devices:hd': ({ deviceId }) =>
      engine.host({ hdKey: deviceId ? engine.devices.keyOf(deviceId) : undefined }),
    'devices:start-adb': startAdbServer,
    'devices:copy-udev-command': () => clipboard.writeText(udevInstallCommand()),
    'gamepads:offer': (gamepads) => gamepadHost.offer(gamepads),
    'gamepads:written': (writeId) => engine.confirmGamepadWrite(writeId),
  };
}
