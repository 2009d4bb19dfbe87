import { absent, AbsentError } from '../stand-ins/absent';
import { APP_STORAGE, type Cell, SHARED_STORAGE } from '../stand-ins/storage';
import type { Arguments, Handler } from './view';

// The fields of a struct, and what its decorators make of them. Nothing is observed: the page is built anew for each tap.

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

export class Fields {
  private readonly cells = new Map<string, { cell: Cell; decorators: Decorators }>();
  private readonly provided = new Map<unknown, Cell>();

  /** `monitors` are the struct's methods with `@Monitor`. */
  constructor(
    private readonly use: Use,
    private readonly monitors: Record<string, Decorators>,
  ) {}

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
    for (const [name, { cell, decorators }] of this.cells) {
      const set = (now: unknown): void => {
        const before = cell.get();
        cell.set(now);
        if (now !== before) this.tellChange(instance, decorators, { path: name, before, now });
      };
      Object.defineProperty(instance, name, {
        get: () => cell.get(),
        set,
        enumerable: true,
        configurable: true,
      });
    }
  }

  follow(instance: Instance, props: Instance): void {
    for (const [name, { decorators }] of this.cells) {
      const follows = !decorators.Once && FOLLOWING.some((kind) => decorators[kind]);
      if (follows && props[name] !== undefined) instance[name] = props[name];
    }
  }

  /** The block after a struct's call goes to its `@BuilderParam`. */
  takeChildren(instance: Instance, children: () => void): void {
    const [name] = [...this.cells].find(([, { decorators }]) => decorators.BuilderParam) ?? [];
    if (name) instance[name] = children;
  }

  private tellChange(
    instance: Instance,
    { Watch }: Decorators,
    change: { path: string; before: unknown; now: unknown },
  ): void {
    if (Watch) (instance[String(Watch().at(0))] as Handler).call(instance, change.path);
    for (const [method, { Monitor }] of Object.entries(this.monitors))
      if (Monitor?.().includes(change.path))
        (instance[method] as Handler).call(instance, { dirty: [change.path], value: () => change });
  }

  private findProvided(key: unknown): Cell | undefined {
    return this.provided.get(key) ?? this.use.parent?.findProvided(key);
  }

  private cellFor(name: string, decorators: Decorators, initial: () => unknown): Cell {
    const { owner, links, parent } = this.use;
    const linked = links[name];
    if (decorators.Link && owner && linked)
      return { get: () => owner[linked], set: (value) => Reflect.set(owner, linked, value) };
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
