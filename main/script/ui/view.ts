export type Handler = (...input: unknown[]) => unknown;
export type Arguments = () => unknown[];

/** One component of a built page: what it says, and what it would do. Nothing of its layout is kept. */
export class View {
  readonly children: View[] = [];
  /** Where it stands in the page, which is the same from build to build. */
  path = '';
  /** Gives a switch's new state to the field that is bound to it. */
  writeBack?: (isOn: boolean) => void;
  private readonly attributes = new Map<string, Arguments[]>();

  constructor(
    readonly name: string,
    readonly input: Arguments,
    /** Applies a style of the app's own, and tells whether there is one of that name. */
    private readonly applyStyle: (view: View, name: string, input: Arguments) => boolean,
  ) {}

  set(name: string, input: Arguments): this {
    if (!this.applyStyle(this, name, input))
      this.attributes.set(name, [...(this.attributes.get(name) ?? []), input]);
    return this;
  }

  /** The first argument of each call of an attribute. */
  all(name: string): unknown[] {
    return (this.attributes.get(name) ?? []).map((input) => leniently(input).at(0));
  }

  handler(name: string): Handler | undefined {
    const value = this.all(name).at(-1);
    return typeof value === 'function' ? (value as Handler) : undefined;
  }

  /** This and all within it, in the order of the page. */
  get tree(): View[] {
    return [this, ...this.children.flatMap((child) => child.tree)];
  }
}

/** A text or a style may rest on data that only a phone would have given the page. It is then simply not known. */
export function leniently(input: Arguments): unknown[] {
  try {
    return input();
  } catch {
    return [];
  }
}
