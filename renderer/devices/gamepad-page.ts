// The script of the hidden page that lends the engine the pads which only Chromium can rumble.
import { GAMEPAD_RESEND_MS, type GamepadWrite, type OfferedGamepad } from '../../common/gamepad-api';

/** The DOM's types lack `effects`, and say that every pad has an actuator. */
type Actuator = (GamepadHapticActuator & { effects?: string[] }) | null;

const EFFECT_MS = 3 * GAMEPAD_RESEND_MS;

const actuatorOf = (pad: Gamepad | null | undefined): Actuator => pad?.vibrationActuator ?? null;

function describe(pad: Gamepad): OfferedGamepad {
  const hasTriggers = actuatorOf(pad)?.effects?.includes('trigger-rumble') ?? false;
  return { slot: pad.index, id: pad.id.slice(0, 300), hasTriggers };
}

function offerPads(): void {
  const pads = navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  void window.lab.request('gamepads:offer', pads.filter(actuatorOf).map(describe));
}

function rumble({ slot, amplitudes, sentEpochMs }: GamepadWrite): Promise<unknown> | undefined {
  const actuator = actuatorOf(navigator.getGamepads().at(slot));
  if (!amplitudes.some(Boolean)) return actuator?.reset();
  // After a stall, the effect that this was a part of may be long over.
  if (Date.now() - sentEpochMs > EFFECT_MS) return undefined;
  const [strongMagnitude, weakMagnitude, leftTrigger = 0, rightTrigger = 0] = amplitudes;
  const effect = { duration: EFFECT_MS, startDelay: 0, strongMagnitude, weakMagnitude };
  if (!leftTrigger && !rightTrigger) return actuator?.playEffect('dual-rumble', effect);
  return actuator?.playEffect('trigger-rumble', { ...effect, leftTrigger, rightTrigger });
}

window.addEventListener('gamepadconnected', offerPads);
window.addEventListener('gamepaddisconnected', offerPads);
window.lab.on('gamepad-write', (write) => {
  // A refused effect needs no handling: the next one follows within a resend period.
  rumble(write)?.catch(() => undefined);
  void window.lab.request('gamepads:written', write.writeId);
});
offerPads();
