import { deliver } from '../../engine/api/deliver';

type Call = (...input: never[]) => unknown;

/** Each call as a phone offers it: by promise, by callback, and with Sync at the end of its name. */
export function inAllForms(
  calls: Record<string, Call>,
  onFailure?: (error: unknown) => void,
): Record<string, Call> {
  return Object.fromEntries(
    Object.entries(calls).flatMap(([name, call]) => {
      const later = (...input: never[]): unknown => {
        const callback = typeof input.at(-1) === 'function' ? input.pop() : undefined;
        return deliver(callback, () => call(...input), onFailure);
      };
      return [
        [name, later],
        [`${name}Sync`, call],
      ];
    }),
  );
}
