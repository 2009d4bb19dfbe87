import { inspect } from 'node:util';

const inerts = new WeakSet<object>();

export const isInert = (value: unknown): boolean => typeof value === 'function' && inerts.has(value);

/**
 * Stands for one of ArkUI's enums, controllers and components. Whatever is done with it gives another, and does nothing.
 * `onCall` hears when one of its members is called.
 */
export function inert(path: string, onCall?: (path: string) => void, depth = 0): object {
  const members = new Map<string | symbol, unknown>([
    [Symbol.toPrimitive, (hint: string) => (hint === 'number' ? 0 : path)],
    ['then', undefined],
    ['toJSON', () => path],
  ]);
  function Inert(): void {}
  const proxy: object = new Proxy(Object.assign(Inert, { [inspect.custom]: () => path }), {
    apply() {
      if (depth === 1) onCall?.(path);
      return inert(path);
    },
    construct: (target, _, subclass) =>
      subclass === proxy ? inert(path) : (Reflect.construct(target, [], subclass) as object),
    get(target, key) {
      if (members.has(key)) return members.get(key);
      if (typeof key === 'symbol' || key === 'prototype') return Reflect.get(target, key) as unknown;
      members.set(key, inert(`${path}.${key}`, onCall, depth + 1));
      return members.get(key);
    },
    set: (_, key, value) => Boolean(members.set(key, value)),
  });
  inerts.add(proxy);
  return proxy;
}
