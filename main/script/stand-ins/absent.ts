import { AsyncLocalStorage } from 'node:async_hooks';
import { inspect } from 'node:util';
import { t, translate } from '../../../common/language/translate';

function explain(module: string, path: string): string {
  const subject = path ? t`${path} of ${translate(module)}` : module;
  if (module.startsWith('.'))
    return t`${subject} cannot be used, since that file is not there. Run the script within its project.`;
  const isSystems = /^(@(kit|ohos|system|hms|arkts)[.:]|the )/.test(module) || module.endsWith('.so');
  const cause = isSystems
    ? t`exists only on a phone`
    : t`cannot be used, since that package is not installed`;
  return t`${subject} ${cause}. Leave that use out, or catch its error.`;
}

const excusing = new AsyncLocalStorage<boolean>();

/** Marks the work, and all that it starts, as a part of a page that may stop without ending the script. */
export const excusingAbsence = <Result>(work: () => Result): Result => excusing.run(true, work);

/** A script used something that exists only on a phone, or in a package or a file that is not there. */
export class AbsentError extends Error {
  readonly isExcused = excusing.getStore() ?? false;

  constructor(
    readonly module: string,
    readonly path: string,
  ) {
    super(explain(module, path));
  }
}

const absents = new WeakSet<object>();

export const isAbsent = (value: unknown): boolean => typeof value === 'function' && absents.has(value);

/** It can be read from, passed around and extended. Calling it, or computing with it, throws. */
export function absent(module: string, path = ''): unknown {
  const fail = (): never => {
    throw new AbsentError(module, path);
  };
  const name = `[${path || module}]`;
  const members = new Map<string, unknown>();
  function Absent(): void {}
  const proxy: object = new Proxy(Object.assign(Absent, { [inspect.custom]: () => name }), {
    apply: fail,
    construct: (target, _, subclass) =>
      subclass === proxy ? fail() : (Reflect.construct(target, [], subclass) as object),
    get(target, key) {
      if (key === Symbol.toPrimitive) return (hint: string) => (hint === 'number' ? fail() : name);
      if (key === Symbol.iterator) return fail;
      // Awaiting it, and writing it as JSON, are no use of it.
      if (typeof key === 'symbol' || ['prototype', 'then', 'toJSON'].includes(key))
        return Reflect.get(target, key) as unknown;
      if (!members.has(key)) members.set(key, absent(module, path ? `${path}.${key}` : key));
      return members.get(key);
    },
    set: (_, key, value) => Boolean(members.set(String(key), value)),
  });
  absents.add(proxy);
  return proxy;
}

/** What we have of an object. Its other members are absent. */
export function partial<Known extends object>(module: string, path: string, known: Known): Known {
  const rest = absent(module, path) as Record<string | symbol, unknown>;
  return new Proxy(known, {
    get: (target, key) =>
      key in target || typeof key === 'symbol' ? (Reflect.get(target, key) as unknown) : rest[key],
  });
}
