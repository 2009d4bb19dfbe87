import { PAD_MODELS } from './models';

export const UDEV_RULES_PATH = '/etc/udev/rules.d/60-haptic-lab.rules';
export const RELOAD_UDEV = 'sudo udevadm control --reload && sudo udevadm trigger';

const hex = (id: number): string => id.toString(16).toUpperCase().padStart(4, '0');

/** The rules match the HID device's kernel name, which has the ids on both USB and Bluetooth. */
export function udevRules(): string {
  const rules = PAD_MODELS.map(({ name, vendorId, productIds }) => {
    const kernels = productIds.map((productId) => `*${hex(vendorId)}:${hex(productId)}*`).join('|');
    return `# ${name}\nKERNEL=="hidraw*", KERNELS=="${kernels}", MODE="0660", TAG+="uaccess"\n`;
  });
  return `# Lets whoever is logged in at this machine use these gamepads with Haptic Lab.\n${rules.join('')}`;
}

/** A shell command that needs no file of ours, so that it works wherever the app is installed. */
export function udevInstallCommand(): string {
  return `sudo tee ${UDEV_RULES_PATH} >/dev/null <<'END'\n${udevRules()}END\n${RELOAD_UDEV}\n`;
}
