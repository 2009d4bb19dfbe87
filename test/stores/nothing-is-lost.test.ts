import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { closeTabs } from '../../renderer/files/close-tabs';
import { saveTab } from '../../renderer/files/save-tab';
import { tap } from '../../resources/presets/notation';
import { seeded } from '../support/arbitraries';
import { scratchFile, scratchFolder } from '../support/files';
import { ohosFile, read, transient } from '../support/ohos';
import { User } from '../workbench/electron';
import { startWorkbench } from '../workbench/workbench';

// Each edit, here or in another program, adds a tap at a time of its own, so a list of times says whose work is where.
const timesOf = ({ events }) => events.map(({ startMs }) => startMs);
const timesIn = (path) => (path && existsSync(path) ? timesOf(read(readFileSync(path)).effect) : undefined);
const same = (first, second) => String(first) === String(second);

/** A user at random, who remembers what each tab should hold and what they have agreed to lose. */
class Trial {
  home = scratchFolder();
  nextMs = 100;
  asked = [];
  /** By the tab's id: its states, and which of them is the present one. */
  expected = new Map();
  /** By path: what another program wrote, until the user has seen it or been asked about it. */
  unseen = new Map();

  constructor() {
    this.paths = [0, 1].map((index) => this.writeOutside(join(this.home, `${index}.json`)));
  }

  async start() {
    const user = new User();
    user.pick = () => [join(this.home, `saved ${this.nextMs++}.json`)];
    user.answers((message, buttons) => {
      const answer = buttons[this.choice % buttons.length];
      this.asked.push({ message, answer });
      return answer;
    });
    this.bench = await startWorkbench({ home: this.home, user, isBare: true });
  }

  writeOutside(path) {
    const timeMs = this.nextMs++;
    this.unseen.set(path, [timeMs]);
    return scratchFile(path.slice(this.home.length), ohosFile(transient(timeMs)), this.home);
  }

  record(tab, times) {
    const { states, at } = this.expected.get(tab.id);
    this.expected.set(tab.id, { states: [...states.slice(0, at + 1), times], at: at + 1 });
  }

  travel(tab, steps) {
    const expected = this.expected.get(tab.id);
    if (expected.states[expected.at + steps]) expected.at += steps;
  }

  presentOf({ id }) {
    const { states, at } = this.expected.get(id);
    return states[at];
  }

  /** Takes note of new tabs and of reloads, and checks that no other tab has changed. */
  check(editedBefore) {
    for (const tab of this.bench.tabs.list) {
      const { name, file } = tab.origin;
      const times = timesOf(tab.effect);
      if (!this.expected.has(tab.id)) this.expected.set(tab.id, { states: [times], at: 0 });
      const answers = this.asked.filter(({ message }) => message === `${name} has changed on disk.`);
      if (!same(times, this.presentOf(tab))) {
        expect(times).toEqual(this.unseen.get(file?.path));
        if (editedBefore.has(tab.id)) expect(answers.at(-1)?.answer).toBe('Load it');
        this.record(tab, times);
      }
      const isSettled = answers.some(({ answer }) => answer !== 'Cancel');
      if (isSettled || same(times, this.unseen.get(file?.path))) this.unseen.delete(file?.path);
    }
  }

  async take({ action, pick, choice, isNoticed }) {
    const tab = this.bench.tabs.list[pick % this.bench.tabs.list.length];
    const path = this.paths[pick % this.paths.length];
    this.choice = choice;
    this.asked = [];
    await ACTIONS[action](this, tab, path);
    const { list } = this.bench.tabs;
    const edited = new Set(list.filter(({ isEdited }) => isEdited).map(({ id }) => id));
    if (isNoticed || !['outside change', 'delete'].includes(action)) await this.bench.focus();
    this.check(edited);
    const isAgreed = this.asked.some(({ answer }) => answer === 'Write over it');
    for (const [path, times] of this.unseen) {
      if (!isAgreed) expect(timesIn(path)).toEqual(times);
      else if (!same(timesIn(path), times)) this.unseen.delete(path);
    }
  }
}

const ACTIONS = {
  new: ({ bench }) => bench.tabs.addBlank(),
  open: ({ bench }, _, path) => bench.open(path),
  show: ({ bench }, tab) => bench.tabs.show(tab),
  duplicate({ bench, expected }, tab) {
    bench.tabs.duplicate(tab);
    expected.set(bench.tabs.active.id, { ...expected.get(tab.id) });
  },
  edit(trial, tab) {
    const timeMs = trial.nextMs++;
    tab.commit({ effect: { events: [...tab.effect.events, tap(timeMs, 100, 50)] } });
    trial.record(tab, [...trial.presentOf(tab), timeMs]);
  },
  undo(trial, tab) {
    tab.undo();
    trial.travel(tab, -1);
  },
  redo(trial, tab) {
    tab.redo();
    trial.travel(tab, 1);
  },
  async save(trial, tab) {
    const isSaved = await saveTab(tab);
    if (isSaved) expect([timesIn(tab.origin.file.path), tab.isEdited]).toEqual([trial.presentOf(tab), false]);
  },
  'outside change': (trial, _, path) => trial.writeOutside(path),
  delete({ unseen }, _, path) {
    rmSync(path, { force: true });
    unseen.delete(path);
  },
  async close(trial, tab) {
    await closeTabs([tab]);
    const isKept = trial.bench.tabs.list.includes(tab);
    const isDiscarded = trial.asked.some(({ answer }) => answer === "Don't save");
    if (!isKept && !isDiscarded) expect(timesIn(tab.origin.file?.path) ?? []).toEqual(trial.presentOf(tab));
  },
  async crash(trial) {
    const contentOf = ({ tabs }) =>
      tabs.list.filter((tab) => !tab.isBlank).map((tab) => [tab.id, tab.isEdited, tab === tabs.active]);
    await trial.take({ action: 'wait', pick: 0, choice: trial.choice });
    const before = contentOf(trial.bench);
    vi.advanceTimersByTime(450);
    await trial.bench.settle();
    trial.bench.crash();
    await trial.start();
    expect(contentOf(trial.bench)).toEqual(before);
  },
  wait() {},
};

const anyStep = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS), 'open', 'edit', 'edit', 'edit', 'save', 'outside change'),
  pick: fc.nat(11),
  choice: fc.nat(5),
  isNoticed: fc.boolean(),
});

describe('tabs', () => {
  it('lose no edit that the user did not discard, in any order of work, outside changes and crashes', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { maxLength: 40, size: 'max' }), async (steps) => {
        const trial = new Trial();
        await trial.start();
        // The example of a first start holds nobody's work.
        trial.bench.tabs.discard(trial.bench.tabs.active);
        try {
          trial.check(new Set());
          for (const step of [...steps, { action: 'crash', pick: 0, choice: 0 }]) await trial.take(step);
          for (const tab of trial.bench.tabs.list) {
            const states = [...tab.history.past, tab.snapshot, ...tab.history.future];
            expect(states.map(({ effect }) => timesOf(effect))).toEqual(trial.expected.get(tab.id).states);
          }
        } finally {
          trial.bench.crash();
        }
      }),
      seeded(300),
    );
  });
});
