// Runs a page's `build()` methods into a tree of views, anew after each change. A struct is known by its path: the
// places in the source that lead to it. It keeps its instance while that path is built again, and disappears when
// it is not.

import { AbsentError, excusingAbsence, isAbsent } from '../stand-ins/absent';
import { type Decorators, Fields, type Instance, type Use } from './fields';
import { isInert } from './inert';
import { type Arguments, type Handler, leniently, View } from './view';

export interface Struct {
  type: new () => Instance;
  decorators: Decorators;
  monitors: Record<string, Decorators>;
  /** Of its script. */
  url: string;
}

interface Mounted {
  instance: Instance;
  fields: Fields;
}

/** Where the next component goes. */
interface Place {
  view: View;
  mounted?: Mounted;
  /** The places in the source that lead here, and the keys of list items. A struct keeps its state while its path stays. */
  path: string;
}

interface DataSource {
  totalCount(): number;
  getData(index: number): unknown;
}

/** A long list is built only this far, as a screen would show it. */
const MAX_LAZY_ITEMS = 50;

export class ScreenBuilder {
  readonly structs = new Map<unknown, Struct>();
  readonly styles = new Map<string, Handler>();
  /** By path, the page first. */
  readonly mounted = new Map<string, Mounted>();
  /** What their lifecycle calls have returned. */
  readonly pending: unknown[] = [];
  /** Of the instance that is being constructed. */
  constructing?: Fields;
  styled?: View;
  private readonly builtPaths = new Set<string>();
  private place?: Place;

  /** `onAbsent` hears of each part of a page that was cut short by something that we lack. */
  constructor(private readonly onAbsent: (error: AbsentError) => void) {}

  get isBuilding(): boolean {
    return this.place !== undefined;
  }

  /** Builds the page, and the dialogs that are open over it. */
  build(uses: [Struct, Use][]): View {
    const view = this.newView('Screen', () => []);
    this.builtPaths.clear();
    for (const [struct, use] of uses)
      this.at({ view, path: struct.type.name }, () => this.mount(struct, use));
    for (const [path, { instance }] of this.mounted) {
      if (this.builtPaths.has(path)) continue;
      this.mounted.delete(path);
      this.callHook(instance, 'aboutToDisappear');
    }
    return view;
  }

  add(
    owner: Instance | undefined,
    name: string,
    site: number,
    callee: () => unknown,
    input: Arguments,
    links: Use['links'],
    children?: () => void,
  ): View {
    const view = this.newView(name, input, owner);
    const { place } = this;
    // A builder that is called outside a build, as for a sheet, shows nothing.
    if (!place) return view;
    place.view.children.push(view);
    view.path = `${place.path}/${site}`;
    const bound = links.$isOn;
    if (owner && bound) view.writeBack = (isOn) => Reflect.set(owner, bound, isOn);
    this.at({ ...place, view, path: view.path }, () => {
      const component = callee();
      const struct = this.structs.get(component);
      const isOwnBuilder =
        typeof component === 'function' &&
        !isInert(component) &&
        !isAbsent(component) &&
        component !== Reflect.get(globalThis, name);
      if (struct) this.mount(struct, { props: { ...(input().at(0) as Instance) }, owner, links }, children);
      else if (name === 'ForEach' || name === 'LazyForEach') this.addItems(input());
      else if (isOwnBuilder) component.apply(owner, input());
      if (!struct) children?.();
    });
    return view;
  }

  /** Calls one of an instance's lifecycle methods, if it has that. */
  callHook(instance: Instance, name: string): void {
    const hook = instance[name];
    if (typeof hook === 'function') this.attempt(() => hook.call(instance) as unknown);
  }

  /** The rest of the page goes on if this meets something that we lack, at once or later. */
  attempt(work: () => unknown): void {
    const excuse = (error: unknown): void => {
      if (!(error instanceof AbsentError)) throw error;
      this.onAbsent(error);
    };
    try {
      const result = excusingAbsence(work);
      if (result instanceof Promise) this.pending.push(result.catch(excuse));
    } catch (error) {
      excuse(error);
    }
  }

  private addItems([source, addItem, keyOf]: unknown[]): void {
    const lazy = source as DataSource | undefined;
    const items = lazy?.totalCount
      ? Array.from({ length: Math.min(MAX_LAZY_ITEMS, lazy.totalCount()) }, (_, index) => lazy.getData(index))
      : [...((source ?? []) as unknown[])];
    const place = this.place as Place;
    items.forEach((item, index) => {
      const [key = index] = leniently(() => [(keyOf as Handler)(item, index)]);
      this.at({ ...place, path: `${place.path}[${String(key)}]` }, () => (addItem as Handler)(item, index));
    });
  }

  private mount(struct: Struct, use: Use, children?: () => void): void {
    const { view, mounted: parent, path: placePath } = this.place as Place;
    let path = placePath;
    while (this.builtPaths.has(path)) path += '+';
    this.builtPaths.add(path);
    const isNew = !this.mounted.has(path);
    const mounted = this.mounted.get(path) ?? this.create(struct, { ...use, parent: parent?.fields });
    this.mounted.set(path, mounted);
    const { instance, fields } = mounted;
    fields.follow(instance, use.props);
    if (children) fields.takeChildren(instance, children);
    if (isNew) this.callHook(instance, 'aboutToAppear');
    this.at({ view, mounted, path }, () => (instance.build as Handler | undefined)?.call(instance));
    if (isNew) this.callHook(instance, 'onDidBuild');
  }

  private create({ type, monitors }: Struct, use: Use): Mounted {
    const fields = new Fields(use, monitors);
    this.constructing = fields;
    const instance = new type();
    this.constructing = undefined;
    fields.bind(instance);
    return { instance, fields };
  }

  private at(place: Place, work: () => unknown): void {
    const before = this.place;
    this.place = place;
    try {
      this.attempt(work);
    } finally {
      this.place = before;
    }
  }

  private newView(name: string, input: Arguments, owner?: Instance): View {
    return new View(name, input, (view, attribute, attributeInput) => {
      const { place } = this;
      if (attribute === 'each' && name === 'Repeat' && place) {
        const [addItem] = attributeInput() as Handler[];
        this.at({ ...place, view, path: view.path }, () =>
          this.addItems([input().at(0), (item: unknown, index: number) => addItem({ item, index })]),
        );
      }
      const style = this.styles.get(attribute);
      if (!style) return false;
      this.styled = view;
      this.attempt(() => style.apply(owner, leniently(attributeInput)));
      return true;
    });
  }
}
