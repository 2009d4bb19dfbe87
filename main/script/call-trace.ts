import { inspect } from 'node:util';
import { t } from '../../common/language/translate';
import { describeError } from './script-errors';

const shown = (value: unknown): string =>
  typeof value === 'function'
    ? 'callback'
    : inspect(value, { breakLength: Infinity, compact: true, depth: 1, maxArrayLength: 4 });

/** Prints each call of a module with its time and its outcome. An outcome is settled within its call, even if it is delivered later. */
export class CallTrace {
  private startedAtMs?: number;
  private outcome?: string;
  private notes: string[] = [];

  constructor(private readonly print: (line: string) => void) {}

  readonly onResult = (value: unknown): void => {
    this.outcome ??= value === undefined ? t`ok` : shown(value);
  };

  readonly onFailure = (error: unknown): void => {
    this.outcome = t`refused: ${describeError(error)}`;
  };

  readonly note = (message: string): void => {
    this.notes.push(message);
  };

  /** The module's classes and enums are left as they are. */
  traced<Module extends object>(module: Module, prefix = ''): Module {
    const entries = Object.entries(module).map(([name, value]: [string, unknown]) => {
      if (typeof value !== 'function' || /^[A-Z]/.test(name)) return [name, value];
      return [
        name,
        (...input: unknown[]) =>
          this.run(`${prefix}${name}`, input, () => Reflect.apply(value, undefined, input)),
      ];
    });
    return Object.fromEntries(entries) as Module;
  }

  /** Times count from the first call. */
  private run(name: string, input: unknown[], call: () => unknown): unknown {
    const nowMs = performance.now();
    this.startedAtMs ??= nowMs;
    const time = `${Math.round(nowMs - this.startedAtMs)} ms`.padStart(9);
    this.outcome = undefined;
    this.notes = [];
    try {
      const result = call();
      this.onResult(result);
      return result;
    } catch (error) {
      this.outcome = t`threw ${describeError(error)}`;
      throw error;
    } finally {
      this.print(
        `${time}  ${name}(${input.map(shown).join(', ')}) -> ${[this.outcome, ...this.notes].join('; ')}`,
      );
    }
  }
}
