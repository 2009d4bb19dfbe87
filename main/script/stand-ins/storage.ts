import { inAllForms } from './forms';

// All of these are in memory, and empty at each start.

/** One value of a store, as `link`, `prop` and `ref` give it. */
export interface Cell {
  get(): unknown;
  set(value: unknown): void;
}

export class LocalStorage {
  private readonly values: Map<string, unknown>;

  constructor(initial: object = {}) {
    this.values = new Map(Object.entries(initial));
  }

  static getShared = (): LocalStorage => SHARED_STORAGE;
  static GetShared = LocalStorage.getShared;

  has = (key: string): boolean => this.values.has(key);
  get = (key: string): unknown => this.values.get(key);
  set = (key: string, value: unknown): boolean => this.has(key) && this.setOrCreate(key, value);
  setOrCreate = (key: string, value: unknown): boolean => Boolean(this.values.set(key, value));
  delete = (key: string): boolean => this.values.delete(key);
  keys = (): Iterable<string> => this.values.keys();
  size = (): number => this.values.size;
  clear = (): boolean => [...this.keys()].every(this.delete);

  link = (key: string): Cell | undefined => (this.has(key) ? this.setAndLink(key) : undefined);
  setAndLink = (key: string, initial?: unknown): Cell => {
    if (!this.has(key)) this.setOrCreate(key, initial);
    return { get: () => this.get(key), set: (value) => this.setOrCreate(key, value) };
  };
  ref = this.link;
  prop = this.link;
  setAndRef = this.setAndLink;
  setAndProp = this.setAndLink;
}

export const SHARED_STORAGE = new LocalStorage();
export const APP_STORAGE = new LocalStorage();

/** Before API 10, each of these calls had a capital. */
function withCapitals(calls: object): object {
  const capitalised = Object.entries(calls).map(([name, call]: [string, unknown]) => [
    name[0].toUpperCase() + name.slice(1),
    call,
  ]);
  return { ...calls, ...Object.fromEntries(capitalised) } as object;
}

export const AppStorage = withCapitals(APP_STORAGE);

export const PersistentStorage = withCapitals({
  persistProp: APP_STORAGE.setAndLink,
  persistProps: (props: { key: string; defaultValue: unknown }[]) =>
    props.forEach(({ key, defaultValue }) => APP_STORAGE.setAndLink(key, defaultValue)),
  deleteProp(): void {},
  keys: APP_STORAGE.keys,
});

/** `AppStorageV2` and `PersistenceV2` hold one object for each class or key. */
export function createObjectStorage(): object {
  const objects = new Map<unknown, unknown>();
  function connect(type: unknown, ...rest: unknown[]): unknown {
    const key = rest.find((each) => typeof each === 'string') ?? type;
    const create = rest.find((each) => typeof each === 'function') as (() => unknown) | undefined;
    if (!objects.has(key) && create) objects.set(key, create());
    return objects.get(key);
  }
  return { connect, remove: (key: unknown) => objects.delete(key), save(): void {} };
}

function createPreferencesFile(): object {
  const values = new Map<string, unknown>();
  const calls = inAllForms({
    get: (key: string, fallback: unknown) => values.get(key) ?? fallback,
    getAll: () => Object.fromEntries(values),
    has: (key: string) => values.has(key),
    put(key: string, value: unknown) {
      values.set(key, value);
    },
    delete(key: string) {
      values.delete(key);
    },
    clear: () => values.clear(),
    flush(): void {},
  });
  return { ...calls, on(): void {}, off(): void {} };
}

export function createPreferences(): object {
  const files = new Map<string, object>();
  const nameOf = (options: string | { name: string }): string =>
    typeof options === 'string' ? options : options.name;
  return inAllForms({
    getPreferences(_context: unknown, options: string) {
      const file = files.get(nameOf(options)) ?? createPreferencesFile();
      files.set(nameOf(options), file);
      return file;
    },
    deletePreferences(_context: unknown, options: string) {
      files.delete(nameOf(options));
    },
    removePreferencesFromCache(): void {},
  });
}
