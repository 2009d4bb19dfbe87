import { useEventListener } from '@vueuse/core';
import { watch } from 'vue';
import { HOSTED_RESEND_MS, type HostedPad, type HostedWrite } from '../../common/hosted';
import { useSetting } from '../stores/settings';

/** The DOM's types lack `effects`, and say that every pad has an actuator. */
type Actuator = (GamepadHapticActuator & { effects?: string[] }) | null;

const actuatorOf = (pad: Gamepad | null | undefined): Actuator => pad?.vibrationActuator ?? null;

/** Chromium's id is "Name (STANDARD GAMEPAD Vendor: 045e Product: 028e)", on Windows often without the numbers. */
function describe(pad: Gamepad): HostedPad {
  const ids = /Vendor: ([0-9a-f]{4}) Product: ([0-9a-f]{4})/i.exec(pad.id);
  return {
    slot: pad.index,
    name: pad.id.replace(/\s*\([^()]*(GAMEPAD|Vendor:)[^()]*\)\s*$/, '').slice(0, 200) || 'Gamepad',
    product: ids ? { vendorId: parseInt(ids[1], 16), productId: parseInt(ids[2], 16) } : undefined,
    hasTriggers: actuatorOf(pad)?.effects?.includes('trigger-rumble') ?? false,
  };
}

function rumble({ slot, amplitudes }: HostedWrite): Promise<unknown> | undefined {
  const actuator = actuatorOf(navigator.getGamepads().at(slot));
  if (!amplitudes.some(Boolean)) return actuator?.reset();
  const [strongMagnitude, weakMagnitude, leftTrigger = 0, rightTrigger = 0] = amplitudes;
  const effect = { duration: 3 * HOSTED_RESEND_MS, startDelay: 0, strongMagnitude, weakMagnitude };
  if (!leftTrigger && !rightTrigger) return actuator?.playEffect('dual-rumble', effect);
  return actuator?.playEffect('trigger-rumble', { ...effect, leftTrigger, rightTrigger });
}

/**
 * Lends the engine the pads that only Chromium can rumble. The Gamepad API stays untouched until the user asks,
 * since even a listener makes Chromium open pads, Switch pads included.
 */
export function useGamepadHost(): void {
  const isWanted = useSetting('findsOtherGamepads');

  function announce(): void {
    const pads = isWanted.value ? navigator.getGamepads().filter((pad) => pad !== null) : [];
    void window.lab.request(
      'devices:host',
      pads.filter((pad) => pad.connected && actuatorOf(pad)).map(describe),
    );
  }

  useEventListener(
    () => (isWanted.value ? window : undefined),
    ['gamepadconnected', 'gamepaddisconnected'],
    announce,
  );
  watch(isWanted, announce, { immediate: isWanted.value });
  // A refused effect needs no handling: the next one follows within a resend period.
  window.lab.on('hosted-write', (write) => void rumble(write)?.catch(() => undefined));
}
