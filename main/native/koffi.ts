import { createRequire } from 'node:module';
import { t } from '../../common/language/translate';
import { messageOf, UserError } from '../../common/text';

export type Koffi = typeof import('koffi');
export type NativeFunction = ReturnType<ReturnType<Koffi['load']>['func']>;

let koffi: Koffi | undefined;

/** Loading takes tens of ms and can fail, so it waits until something needs the system's C functions. */
export function loadKoffi(): Koffi {
  try {
    koffi ??= createRequire(import.meta.url)('koffi') as Koffi;
    return koffi;
  } catch (error) {
    const cause = messageOf(error).split('\n')[0];
    throw new UserError(
      t`koffi could not be loaded (${cause}). Install Haptic Lab again, with its optional dependencies.`,
    );
  }
}

export interface CallResult {
  returned: number;
  errno: number;
}

/** Calls on Node's thread pool, so that a driver that blocks holds up no other device. */
export function callOffThread(native: NativeFunction, ...input: unknown[]): Promise<CallResult> {
  return new Promise((resolve, reject) => {
    native.async(...input, (error: Error | null, returned: number) => {
      if (error) reject(error);
      else resolve({ returned, errno: loadKoffi().errno() });
    });
  });
}

/** Why koffi cannot be loaded, and the remedy. */
export function koffiFault(): string | undefined {
  try {
    loadKoffi();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
