import { inAllForms } from './forms';
import type { Resources } from './resources';

interface Prompt {
  title?: unknown;
  message?: unknown;
}

/** What would appear on the screen is printed. A dialog is answered with its first button. */
export function createPromptAction({ textOf }: Resources): Record<string, unknown> {
  const show = (kind: string, { title, message }: Prompt = {}): void =>
    console.log('%s', `[${kind}] ${[title, message].flatMap((part) => textOf(part) ?? []).join(': ')}`);
  const ask = (prompt: Prompt): object => {
    show('dialog', prompt);
    return { index: 0 };
  };
  const toast = (prompt: Prompt): void => show('toast', prompt);
  return {
    ...inAllForms({ showDialog: ask, showActionMenu: ask, openToast: toast }),
    showToast: toast,
    closeToast(): void {},
  };
}

/** It says where the app would go, and the page stays. */
export function createRouter(): object {
  const go = (options?: { url?: string; uri?: string; name?: string }): void =>
    console.log('%s', `[router] ${options?.url ?? options?.uri ?? options?.name ?? 'back'}`);
  return {
    ...inAllForms({ pushUrl: go, replaceUrl: go, pushNamedRoute: go, replaceNamedRoute: go }),
    push: go,
    replace: go,
    back: go,
    clear(): void {},
    getParams: (): object => ({}),
    getLength: (): string => '1',
    RouterMode: { Standard: 0, Single: 1 },
  };
}

/** An animation ends at once. */
function animateTo(options: { onFinish?(): void } | undefined, change: () => void): void {
  change();
  // By a timer, since an animation that starts itself again when it ends must not keep the script alive.
  if (options?.onFinish) setTimeout(() => options.onFinish?.(), 16).unref();
}

const same = (size: number): number => size;

/** These are globals, and members of a UI context. */
export const SCREEN_FUNCTIONS = {
  animateTo,
  animateToImmediately: animateTo,
  ...Object.fromEntries(['vp2px', 'px2vp', 'fp2px', 'px2fp', 'lpx2px', 'px2lpx'].map((name) => [name, same])),
};
