import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { NO_TUNING } from '../../common/device';
import { DEFAULT_SETTINGS, type Settings, settingsSchema } from '../../common/settings';
import { codeOf } from '../files/file-errors';
import { readBytes } from '../files/read-file';
import { writeAtomically } from '../files/write-file';
import { homeFolder } from './home';

const VERSION = 1;
const storedSchema = z.looseObject({ version: z.int().positive() });

/** Each key that is missing or wrong gets its default, also within a group such as `phone`. */
function withDefaults(schema: z.ZodType, stored: unknown, defaults: unknown): unknown {
  if (!(schema instanceof z.ZodObject)) return schema.safeParse(stored).data ?? defaults;
  const valueIn = (group: unknown, key: string): unknown =>
    (group as Record<string, unknown> | undefined)?.[key];
  const fields = Object.entries<z.ZodType>(schema.shape);
  return Object.fromEntries(
    fields.map(([key, field]) => [key, withDefaults(field, valueIn(stored, key), valueIn(defaults, key))]),
  );
}

/** Only what has changed is written, so that the window and `measure` do not undo each other's tuning. */
function withChanges(stored: unknown, before: Settings['tunings'], after: Settings['tunings']): object {
  const tunings = z.record(z.string(), z.looseObject({})).safeParse(stored).data ?? {};
  for (const [key, tuning] of Object.entries(after)) {
    const earlier: Record<string, unknown> = before[key] ?? NO_TUNING;
    const changes = Object.entries(tuning).filter(
      ([field, value]) => !isDeepStrictEqual(value, earlier[field]),
    );
    tunings[key] = { ...tuning, ...tunings[key], ...Object.fromEntries(changes) };
  }
  return tunings;
}

/** The settings on disk. Keys that this release does not know are kept, so a newer one loses nothing. */
export class SettingsFile extends EventEmitter<{ change: [settings: Settings, before: Settings] }> {
  current: Settings;
  private readonly path: string;

  constructor(readonly home = homeFolder()) {
    super();
    this.path = join(home, 'settings.json');
    const stored = this.readStored();
    this.current = withDefaults(settingsSchema, stored, DEFAULT_SETTINGS) as Settings;
  }

  /** The change holds for this run even if it cannot be saved. */
  update(change: Partial<Settings>): void {
    const before = this.current;
    this.current = { ...before, ...change };
    this.emit('change', this.current, before);
    const stored = this.readStored();
    if (!stored) writeAtomically(`${this.path}.damaged`, readBytes(this.path));
    const tunings = change.tunings && {
      tunings: withChanges(stored?.tunings, before.tunings, change.tunings),
    };
    const written = { version: VERSION, ...stored, ...change, ...tunings };
    writeAtomically(this.path, `${JSON.stringify(written, null, 2)}\n`);
  }

  /** For what the app notes by itself. */
  remember(change: Partial<Settings>): void {
    try {
      this.update(change);
    } catch {
      // It is forgotten at the next start, which is no reason to interrupt the user.
    }
  }

  /** True only the first time that it is asked about a notice. */
  isFirstTelling(notice: string): boolean {
    const { toldNotices } = this.current;
    if (toldNotices.includes(notice)) return false;
    this.remember({ toldNotices: [...toldNotices, notice] });
    return true;
  }

  /** Undefined if the file is there but damaged. */
  private readStored(): Record<string, unknown> | undefined {
    try {
      return storedSchema.parse(JSON.parse(new TextDecoder().decode(readFileSync(this.path))));
    } catch (error) {
      return codeOf(error) === 'ENOENT' ? {} : undefined;
    }
  }
}
