import { phrase, t } from '../../../common/language/translate';
import { messageOf, UserError } from '../../../common/text';

export const NO_PERMISSION = phrase`You have no permission to use it. Install the udev rules, then reconnect it.`;

export function explainLoadFailure(error: unknown): string {
  const cause = messageOf(error).split('\n')[0];
  if (cause.includes('libusb')) {
    return t`Gamepads need libusb, which is missing. Install it (on Debian or Ubuntu: sudo apt install libusb-1.0-0) and start again.`;
  }
  if (cause.includes('libudev')) {
    return t`Gamepads need libudev, which is missing. Install it (on Debian or Ubuntu: sudo apt install libudev1) and start again.`;
  }
  return t`Gamepads cannot be reached, because node-hid failed (${cause}). Install Haptic Lab again.`;
}

export function explainOpenFailure(error: unknown): string {
  const cause = messageOf(error);
  if (/E00002E2/i.test(cause)) {
    return t`macOS denied access to it. Allow this app under System Settings, Privacy & Security, Input Monitoring.`;
  }
  return t`It could not be opened (${cause}). Close other programs that hold it, such as Steam or DS4Windows, and reconnect it.`;
}

export function explainHandshakeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return t`The handshake failed (${messageOf(error)}). Close other programs that use it, such as Steam, and reconnect it.`;
}
