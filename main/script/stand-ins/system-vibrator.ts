import type { BusinessError } from '../../engine/api/errors';
import type { VibratorModule } from '../../engine/api/types';

interface VibrateOptions {
  mode?: string;
  success?(): void;
  fail?(data: string, code: number): void;
  complete?(): void;
}

const SHORT_MS = 35;
const LONG_MS = 1000;

/** The module `@system.vibrator`, which older apps and watches use. Any mode but `short` is long. */
export function createSystemVibrator(vibrator: VibratorModule): { vibrate(options?: VibrateOptions): void } {
  return {
    vibrate(options) {
      const duration = options?.mode === 'short' ? SHORT_MS : LONG_MS;
      vibrator.startVibration({ type: 'time', duration }, { usage: 'unknown' }, (error?: BusinessError) => {
        if (error) options?.fail?.(error.message, error.code);
        else options?.success?.();
        options?.complete?.();
      });
    },
  };
}
