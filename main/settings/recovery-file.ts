import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { PayloadOf } from '../../common/ipc/contract';
import { t } from '../../common/language/translate';
import {
  type StoredTab,
  type StoredTabs,
  storedTabSchema,
  type TabState,
} from '../../common/tabs/stored-tab';
import { plural, UserError } from '../../common/text';
import { causeOf } from '../files/file-errors';
import { writeAtomically } from '../files/write-file';
import { tabsOfVersion1 } from './recovery-v1';

const VERSION = 2;
const envelopeSchema = z.looseObject({ version: z.int().positive() });
const tabsSchema = z.object({ tabs: z.array(z.unknown()), activeId: z.string().optional() });

interface KeptTab {
  state: TabState;
  /** As JSON, so that a tab that has not changed costs nothing to write again. */
  history: string;
}

/** Whatever could be read, and what is wrong with the rest. */
function salvage(text: string): StoredTabs & { damage?: string } {
  const envelope = envelopeSchema.parse(JSON.parse(text));
  if (envelope.version > VERSION) return { tabs: [], damage: t`Your tabs were left by a newer Haptic Lab` };
  if (envelope.version === 1) return { tabs: tabsOfVersion1(envelope.work) };
  const { tabs: entries, activeId } = tabsSchema.parse(envelope);
  const tabs = entries.flatMap((entry) => storedTabSchema.safeParse(entry).data ?? []);
  const damaged = entries.length - tabs.length;
  return { tabs, activeId, damage: damaged > 0 ? t`${plural(damaged, 'tab')} could not be read` : undefined };
}

/** Every tab, with its unsaved edits and recent undo steps, so that all come back after a quit or a crash. */
export class RecoveryFile {
  private readonly path: string;
  private tabs = new Map<string, KeptTab>();
  private activeId?: string;
  private untoldDamage?: string;
  /** A file that could be neither read nor moved must not be written over. */
  private isBlocked = false;
  private isLoaded = false;

  constructor(home: string) {
    this.path = join(home, 'recovery.json');
  }

  /** The file is read once, here or when it is first needed. */
  load(): void {
    if (this.isLoaded) return;
    this.isLoaded = true;
    if (existsSync(this.path)) this.read();
  }

  get states(): TabState[] {
    this.load();
    return [...this.tabs.values()].map(({ state }) => state);
  }

  /** It is also `StoredTabs`. One tab stands on each line. */
  get json(): string {
    this.load();
    const lines = [...this.tabs.values()].map(
      ({ state, history }) => `\n${JSON.stringify(state).slice(0, -1)},"history":${history}}`,
    );
    return `${JSON.stringify({ version: VERSION, activeId: this.activeId }).slice(0, -1)},"tabs":[${lines.join(',')}\n]}\n`;
  }

  /** Only the first caller is told. */
  takeDamage(): string | undefined {
    this.load();
    const damage = this.untoldDamage;
    this.untoldDamage = undefined;
    return damage;
  }

  /** If the write fails, the change is still held, and goes to disk with the next one. */
  keep({ ids, activeId, changed }: PayloadOf<'tabs:keep'>): void {
    this.load();
    const known = new Map(this.tabs);
    for (const { state, history = known.get(state.id)?.history } of changed) {
      if (history === undefined) throw new Error('Refused a tab without a history');
      // Text that is more than one value could add a path to its tab, which the next start would trust.
      if (history !== known.get(state.id)?.history) JSON.parse(history);
      known.set(state.id, { state, history });
    }
    this.tabs = new Map(
      [...known]
        .filter(([id]) => ids.includes(id))
        .sort(([first], [second]) => ids.indexOf(first) - ids.indexOf(second)),
    );
    this.activeId = activeId;
    if (this.isBlocked)
      throw new UserError(t`${this.path} is in the way. Move it, and start Haptic Lab again.`);
    writeAtomically(this.path, this.json);
  }

  /** For tabs that crash the page whenever they are shown. */
  startAfresh(): void {
    this.load();
    this.tabs = new Map();
    if (existsSync(this.path)) this.setAside(t`Your tabs were closed`);
  }

  private read(): void {
    let content: ReturnType<typeof salvage>;
    try {
      content = salvage(new TextDecoder().decode(readFileSync(this.path)));
    } catch {
      content = { tabs: [], damage: t`Your tabs could not be read back` };
    }
    content.tabs.forEach((tab) => this.adopt(tab));
    this.activeId = content.activeId;
    if (content.damage) this.setAside(content.damage);
  }

  private adopt({ history, ...state }: StoredTab): void {
    const id = this.tabs.has(state.id) ? crypto.randomUUID() : state.id;
    this.tabs.set(id, { state: { ...state, id }, history: JSON.stringify(history) });
  }

  private setAside(damage: string): void {
    const aside = `${this.path}.${Date.now()}.unreadable`;
    try {
      renameSync(this.path, aside);
    } catch (error) {
      this.isBlocked = true;
      this.untoldDamage = t`${damage}, and ${this.path} cannot be set aside. ${causeOf(error)}`;
      return;
    }
    this.untoldDamage = t`${damage}. The file was set aside, unchanged, as ${aside}.`;
    try {
      if (this.tabs.size > 0) writeAtomically(this.path, this.json);
    } catch {
      // The page's first change tries again, and reports a failure.
    }
  }
}
