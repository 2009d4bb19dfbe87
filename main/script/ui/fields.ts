// The fields of a struct, and what its decorators make of them. Changes are found by looking, as the page is built anew.

import { absent, AbsentError } from '../stand-ins/absent';
import { APP_STORAGE, type Cell, SHARED_STORAGE } from '../stand-ins/storage';
import type { Arguments, Handler } from './view';

export type Instance = Record<string, unknown>;
export type Decorators = Record<string, Arguments | undefined>;

/** How a struct is used by its parent. */
export interface Use {
  props: Instance;
  owner?: Instance;
  /** The owner's field that each property was given. */
  links: Record<string, string | undefined>;
  parent?: Fields;
}

/** These follow the parent. Any other field takes its property once, as its first value. */
const FOLLOWING = ['Prop', 'Param', 'ObjectLink', 'Event', 'BuilderParam'];

function ownCell(initial: unknown): Cell {
  let value = initial;
  return {
    get: () => value,
    set(next) {
      value = next;
    },
  };
}

/** A first value that needs something we lack is absent itself, so the page fails only if it uses that field. */
function firstValue(initialise?: () => unknown): unknown {
  try {
    return initialise?.();
  } catch (error) {
    if (error instanceof AbsentError) return absent(error.module, error.path);
    throw error;
  }
}

const valueAt = (instance: Instance, path: string): unknown =>
  path.split('.').reduce<unknown>((holder, key) => (holder as Instance | undefined)?.[key], instance);

/** ArkUI notices a change one level into an array or an object. */
const surfaceOf = (value: unknown): unknown[] =>
  typeof value === 'object' && value ? [value, ...(Object.values(value) as unknown[])] : [value];

interface Watcher {
  path: string;
  seen: unknown[];
  tell(before: unknown, now: unknown): void;
}

export class Fields {
  private readonly cells = new Map<string, { cell: Cell; decorators: Decorators }>();
  private lastProps: Instance;
  private readonly watchers: Watcher[] = [];
  private readonly provided = new Map<unknown, Cell>();

  /** `monitors` are the struct's methods with `@Monitor`. */
  constructor(
    private readonly use: Use,
    private readonly monitors: Record<string, Decorators>,
  ) {
    this.lastProps = use.props;
  }

  /** Called by each field as the instance is constructed. Gives its first value. */
  declare(name: string, decorators: Decorators, initialise?: () => unknown): unknown {
    const cell = this.cellFor(name, decorators, () => this.use.props[name] ?? firstValue(initialise));
    const provide = decorators.Provide ?? decorators.Provider;
    if (provide) this.provided.set(name, cell).set(provide().at(0), cell);
    this.cells.set(name, { cell, decorators });
    return cell.get();
  }

  /** Once it is constructed, each field reads and writes its cell. */
  bind(instance: Instance): void {
    const watch = (path: string, tell: Watcher['tell']): unknown =>
      this.watchers.push({ path, seen: surfaceOf(valueAt(instance, path)), tell });
    const call = (method: unknown, input: unknown): unknown =>
      (instance[String(method)] as Handler).call(instance, input);
    for (const [name, { cell, decorators }] of this.cells) {
      const set = (value: unknown): void => {
        cell.set(value);
        this.tellChanges(instance);
      };
      Object.defineProperty(instance, name, {
        get: () => cell.get(),
        set,
        enumerable: true,
        configurable: true,
      });
      if (decorators.Watch) watch(name, () => call(decorators.Watch?.().at(0), name));
    }
    for (const [method, { Monitor }] of Object.entries(this.monitors))
      for (const path of (Monitor?.() ?? []).map(String))
        watch(path, (before, now) => call(method, { dirty: [path], value: () => ({ path, before, now }) }));
  }

  /** Calls each `@Watch` and `@Monitor` whose value has changed since it last looked. */
  tellChanges(instance: Instance): void {
    for (const watcher of this.watchers) {
      const before = watcher.seen;
      const now = surfaceOf(valueAt(instance, watcher.path));
      if (now.length === before.length && now.every((value, index) => Object.is(value, before[index])))
        continue;
      watcher.seen = now;
      watcher.tell(before[0], now[0]);
    }
  }

  follow(instance: Instance, props: Instance): void {
    for (const [name, { decorators }] of this.cells) {
      const follows = !decorators.Once && FOLLOWING.some((kind) => decorators[kind]);
      // A prop keeps what the struct has made of it, until the parent gives another value.
      if (follows && props[name] !== undefined && props[name] !== this.lastProps[name])
        instance[name] = props[name];
    }
    this.lastProps = props;
    this.tellChanges(instance);
  }

  /** The block after a struct's call goes to its `@BuilderParam`. */
  takeChildren(instance: Instance, children: () => void): void {
    const [name] = [...this.cells].find(([, { decorators }]) => decorators.BuilderParam) ?? [];
    if (name) instance[name] = children;
  }

  private findProvided(key: unknown): Cell | undefined {
    return this.provided.get(key) ?? this.use.parent?.findProvided(key);
  }

  private cellFor(name: string, decorators: Decorators, initial: () => unknown): Cell {
    const { owner, links, parent } = this.use;
    const linked = links[name];
    if (decorators.Link && owner && linked)
      return { get: () => owner[linked], set: (value) => Reflect.set(owner, linked, value) };
    if (decorators.Event && owner && linked && name.startsWith('$'))
      return ownCell((value: unknown) => Reflect.set(owner, linked, value));
    if (decorators.Event) return ownCell(initial() ?? ((): void => {}));
    const consume = decorators.Consume ?? decorators.Consumer;
    const provided = consume && parent?.findProvided(consume().at(0) ?? name);
    if (provided) return provided;
    const inApp = decorators.StorageLink ?? decorators.StorageProp;
    const stored = inApp ?? decorators.LocalStorageLink ?? decorators.LocalStorageProp;
    return stored
      ? (inApp ? APP_STORAGE : SHARED_STORAGE).setAndLink(String(stored().at(0)), initial())
      : ownCell(initial());
  }
}
