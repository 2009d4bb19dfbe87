import { leniently, type Handler, type View } from './view';

export interface Tappable {
  label: string;
  /** Its id, and each of its texts. `--tap` takes these too. */
  otherLabels: string[];
  tap(): unknown;
}

type TextOf = (value: unknown) => string | undefined;

export const TouchType = { Down: 0, Up: 1, Move: 2, Cancel: 3 };

const SPEAKING = ['Button', 'Text', 'Span', 'MenuItem'];
const PICTURES = ['Image', 'SymbolGlyph'];
/** Each with the attribute that holds its state. A Toggle has that among its arguments. */
const SWITCHES = new Map([
  ['Toggle', 'isOn'],
  ['Checkbox', 'select'],
  ['Radio', 'checked'],
]);
const GESTURE_ATTRIBUTES = ['gesture', 'priorityGesture', 'parallelGesture'];

/** A tap or a long press. Its other calls do nothing. */
class Press {
  handlers: Handler[] = [];

  onAction(handler: Handler): this {
    this.handlers.unshift(handler);
    return this;
  }

  onActionEnd(handler: Handler): this {
    this.handlers.push(handler);
    return this;
  }

  onActionCancel = (): this => this;
  onCancel = (): this => this;
  tag = (): this => this;
}

export const GESTURES = {
  TapGesture: (): Press => new Press(),
  LongPressGesture: (): Press => new Press(),
  GestureGroup: (_mode: unknown, ...gestures: unknown[]): unknown =>
    gestures.find((each) => each instanceof Press) ?? new Press(),
};

function eventOf(type: number): object {
  const point = {
    id: 0,
    type,
    x: 0,
    y: 0,
    localX: 0,
    localY: 0,
    windowX: 0,
    windowY: 0,
    displayX: 0,
    displayY: 0,
  };
  const target = { area: { width: 0, height: 0, position: point, globalPosition: point } };
  const fingers = [point];
  return {
    ...point,
    target,
    timestamp: Date.now(),
    touches: fingers,
    changedTouches: fingers,
    fingerList: fingers,
    repeat: false,
    stopPropagation(): void {},
  };
}

/** A switch holds its own state, in `switched`, once it has been tapped. */
function flip(view: View, switched: Map<string, boolean>): unknown {
  const given =
    view.all(SWITCHES.get(view.name) ?? '').at(-1) ??
    (leniently(view.input).at(0) as { isOn?: boolean } | undefined)?.isOn;
  const isOn = !(switched.get(view.path) ?? given);
  switched.set(view.path, isOn);
  view.writeBack?.(isOn);
  return view.handler('onChange')?.(isOn);
}

/** What one tap on the view calls, in order. */
function actionsOf(view: View, switched: Map<string, boolean>): (() => unknown)[] {
  if (view.all('enabled').at(-1) === false) return [];
  const calling = (handler: Handler | undefined, input: () => unknown): (() => unknown)[] =>
    handler ? [() => handler(input())] : [];
  const released = (): object => eventOf(TouchType.Up);
  const isSwitch = SWITCHES.has(view.name) && (view.handler('onChange') ?? view.writeBack);
  const presses = GESTURE_ATTRIBUTES.flatMap((name) => view.all(name)).filter(
    (each) => each instanceof Press,
  );
  return [
    ...calling(view.handler('onTouch'), () => eventOf(TouchType.Down)),
    ...calling(view.handler('onTouch'), released),
    ...presses.flatMap(({ handlers }) => handlers.flatMap((handler) => calling(handler, released))),
    ...calling(view.handler('onClick'), released),
    ...(isSwitch ? [() => flip(view, switched)] : []),
  ];
}

function textsIn(view: View, names: string[], textOf: TextOf): string[] {
  return view.tree
    .filter(({ name }) => names.includes(name))
    .map(({ input }) => leniently(input).at(0))
    .flatMap((first) => textOf(first) ?? textOf((first as { content?: unknown } | undefined)?.content) ?? [])
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

/** One with no words of its own, such as a switch, is known by its id, its picture, or the words beside it. */
function labelsOf(view: View, parent: View, textOf: TextOf): string[] {
  const given = ['id', 'key', 'accessibilityText'].flatMap((name) =>
    view.all(name).flatMap((value) => textOf(value) ?? []),
  );
  const texts = textsIn(view, SPEAKING, textOf);
  // Words come before an emoji that is used as an icon.
  const words = texts.filter((text) => /[\p{L}\p{N}]/u.test(text));
  const labels = [...words, ...texts, ...given, ...textsIn(view, PICTURES, textOf)];
  if (labels.length > 0) return labels;
  const beside = parent.children.map((sibling) => textsIn(sibling, SPEAKING, textOf).at(0));
  const caption = beside.slice(0, parent.children.indexOf(view)).findLast(Boolean) ?? beside.find(Boolean);
  const isCaptioned = SWITCHES.has(view.name) || beside.filter(Boolean).length === 1;
  return caption && isCaptioned ? [caption, view.name] : [view.name];
}

/** In the order of the page. Those with the same label are numbered from the second on. */
export function tappablesOf(screen: View, textOf: TextOf, switched: Map<string, boolean>): Tappable[] {
  const parents = new Map(
    screen.tree.flatMap((parent) => parent.children.map((child) => [child, parent] as const)),
  );
  const counts = new Map<string, number>();
  return screen.tree.flatMap((view) => {
    const actions = actionsOf(view, switched);
    if (actions.length === 0) return [];
    const [first, ...otherLabels] = labelsOf(view, parents.get(view) ?? view, textOf);
    const count = (counts.get(first) ?? 0) + 1;
    counts.set(first, count);
    const tap = (): unknown => Promise.all(actions.map((action) => action()));
    return { label: count > 1 ? `${first} #${count}` : first, otherLabels, tap };
  });
}
