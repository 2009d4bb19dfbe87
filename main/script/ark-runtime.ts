import { t, translatable } from '../../common/language/translate';
import { absent, type AbsentError } from './stand-ins/absent';
import type { StandIns } from './stand-ins/stand-ins';
import type { Decorators, Instance, Use } from './ui/fields';
import { inert } from './ui/inert';
import { ScreenBuilder, type Struct } from './ui/screen-builder';
import { GESTURES, TouchType } from './ui/tappables';
import type { Handler, View } from './ui/view';

/** ArkUI's globals whose calls only change how things look, so that ignoring them deserves no warning. */
const LOOKS = /^(TransitionEffect|ColorMetrics|LengthMetrics|ContextMenu|Matrix\w*)\./;

/** What compiled scripts call. See `compile/` for the code that they become. */
export class ArkRuntime {
  readonly builder: ScreenBuilder;
  /** The dialogs that are open. */
  readonly dialogs = new Set<[Struct, Use]>();
  readonly Component: new () => object;

  constructor(
    private readonly standIns: StandIns,
    readonly warn: (message: string) => void,
    onAbsent: (error: AbsentError) => void,
  ) {
    this.builder = new ScreenBuilder(onAbsent);
    this.Component = class {
      getUIContext = (): object => standIns.uiContext;
      getUniqueId = (): number => 0;
      queryNavigationInfo = (): undefined => undefined;
      queryNavDestinationInfo = (): undefined => undefined;
    };
  }

  get globals(): Record<string, unknown> {
    const { dialogs } = this;
    class CustomDialogController {
      constructor(private readonly options: { builder: unknown }) {
        const { builder } = options;
        if (Array.isArray(builder)) (builder[1] as Use).props.controller ??= this;
      }

      open(): void {
        if (Array.isArray(this.options.builder)) dialogs.add(this.options.builder as [Struct, Use]);
      }

      close(): void {
        dialogs.delete(this.options.builder as [Struct, Use]);
      }
    }
    const wrapBuilder = (builder: Handler): object => ({ builder });
    return {
      ...this.standIns.globals,
      ...GESTURES,
      TouchType,
      CustomDialogController,
      wrapBuilder,
      postCardAction: absent(translatable('the card'), 'postCardAction'),
    };
  }

  imported(module: string, name: string): unknown {
    const known = Object.hasOwn(this.standIns.modules, module) ? this.standIns.modules[module] : {};
    return Object.hasOwn(known, name) ? known[name] : absent(module, name === 'default' ? '' : name);
  }

  /** Makes a global of each name that is none yet. A script's own declarations and imports hide them. */
  declare(names: string[]): void {
    const onCall = (path: string): void => {
      if (!LOOKS.test(path)) this.warn(t`${path} is not known here, so the call does nothing.`);
    };
    for (const name of names) if (!(name in globalThis)) Reflect.set(globalThis, name, inert(name, onCall));
  }

  /** Outside a build, a struct's call gives what a dialog needs to build it later. */
  struct(type: Struct['type'], decorators: Decorators, monitors: Struct['monitors'], url: string): object {
    const struct = { type, decorators, monitors, url };
    const callable: object = new Proxy(type, {
      apply: (_, __, [props]: Instance[]) =>
        this.builder.isBuilding && !decorators.CustomDialog
          ? this.builder.add(
              undefined,
              type.name,
              0,
              () => callable,
              () => [props],
              {},
            )
          : [struct, { props: { ...props }, links: {} }],
    });
    this.builder.structs.set(callable, struct);
    return callable;
  }

  field(name: string, decorators: Decorators, initialise?: () => unknown): unknown {
    const fields = this.builder.constructing;
    return fields ? fields.declare(name, decorators, initialise) : initialise?.();
  }

  add(...input: Parameters<ScreenBuilder['add']>): View {
    return this.builder.add(...input);
  }

  style(name: string, style: Handler): void {
    this.builder.styles.set(name, style);
  }

  /** The component to which a style is being applied. */
  styled(): unknown {
    return this.builder.styled ?? inert('style');
  }
}
