import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useView } from '../../renderer/chart/view-store';
import { useFirstSteps } from '../../renderer/inspector/first-steps-store';
import { useInspection } from '../../renderer/json/inspection-store';
import { typeInto } from '../../renderer/tabs/typed-text';
import { scratchFile, scratchFolder } from '../support/files';
import { ohosFile, transient } from '../support/ohos';
import { FIXTURES } from '../support/shared';
import { User } from '../workbench/electron';
import { openFile, openLab } from '../workbench/workbench';

/** The manual's promise of how far the disk may be behind an edit. */
const KEPT_WITHIN_MS = 500;

const summariesOf = ({ tabs }) =>
  tabs.list.map(({ origin, signal }) => [origin.name, origin.kind, signal.lengthMs]);

async function killed(lab, options) {
  await lab.wait(KEPT_WITHIN_MS);
  return lab.restart(options);
}

describe('after a quit, which asks nothing,', () => {
  async function quitAfter(...commands) {
    const first = await openFile();
    await first.run(...commands);
    await first.quit();
    expect(first.browser.isClosed).toBe(true);
    return first.restart();
  }

  it('an edit is back, and Undo leads to the saved state', async () => {
    const { tabs, run } = await quitAfter('add-continuous');
    expect(tabs.active.effect.events).toHaveLength(3);
    await run('undo');
    expect([tabs.active.effect.events.length, tabs.active.isEdited]).toEqual([2, false]);
  });

  it('the view is back', async () => {
    await quitAfter('zoom-in');
    expect(useView().isZoomedIn).toBe(true);
  });
});

describe('after a crash', () => {
  it('two variants are back in their places, which is said', async () => {
    const first = await openFile(ohosFile(transient(0)));
    await first.run('add-transient', 'duplicate-tab', 'add-continuous');
    const lab = await killed(first);
    expect(summariesOf(lab)).toEqual([
      ['effect.json', 'OpenHarmony JSON', 96],
      ['effect copy', 'Copy', 200],
    ]);
    expect([lab.tabs.active.origin.name, lab.notice()]).toEqual([
      'effect copy',
      'Your unsaved work on 2 effects is back.',
    ]);
  });

  it("Save still writes to a tab's file", async () => {
    const first = await openFile(ohosFile(transient(0)));
    await first.run('add-transient');
    await (await killed(first)).run('save');
    expect(readFileSync(first.path, 'utf8')).toContain('"StartTime": 48');
  });

  it('half-typed JSON is back, which Save refuses until it is undone', async () => {
    const first = await openFile();
    typeInto(first.tabs.active, '{ "Channels": [ unfinished');
    const { tabs, run, notice } = await killed(first);
    expect(tabs.active.snapshot.typedText).toContain('unfinished');
    await run('save');
    expect(notice()).toContain('The JSON has an error, so nothing was saved');
    await run('undo');
    expect([tabs.active.snapshot.text, notice()]).toEqual([
      expect.stringContaining('Duration'),
      expect.not.stringContaining('nothing was saved'),
    ]);
  });

  it('a file that has changed meanwhile is asked about, and Undo holds the edits', async () => {
    const first = await openFile();
    await first.run('add-continuous');
    await first.wait(KEPT_WITHIN_MS);
    writeFileSync(first.path, JSON.stringify(ohosFile(transient(52))));
    const user = new User();
    user.answers('Load it');
    const { tabs, run } = await first.restart({ user });
    expect([user.asked, tabs.active.signal.lengthMs]).toEqual([['effect.json has changed on disk.'], 100]);
    await run('undo');
    expect(tabs.active.effect.events).toHaveLength(3);
  });

  it('problems that were kept in another language are found again in this one', async () => {
    const first = await openLab();
    const { origin } = first.tabs.active;
    const problems = origin.parsed.problems.map((problem) => ({ ...problem, message: '旧的' }));
    first.tabs.active.origin = { ...origin, parsed: { ...origin.parsed, problems, language: 'zh-CN' } };
    await killed(first);
    expect(useInspection().verdict.problems[0].message).toContain('own decoder ignores Index');
  });
});

describe('the recovery file', () => {
  it('of version 1 gives its A and B a tab each', async () => {
    const home = scratchFolder();
    cpSync(join(FIXTURES, 'v1/recovery.json'), join(home, 'recovery.json'));
    expect(summariesOf(await openLab({ home }))).toEqual([
      ['Untitled', 'New effect', 300],
      ['Untitled, other version', 'Copy', 48],
    ]);
  });

  it('is set aside if it is damaged, which is said', async () => {
    const home = scratchFolder();
    scratchFile('recovery.json', '{"version":2,"tabs":[{', home);
    const { notice } = await openLab({ home });
    expect(notice()).toMatch(/could not be read back.*set aside.*recovery\.json\.\d+\.unreadable/);
  });
});

describe('while edits cannot be kept', () => {
  async function blocked() {
    const lab = await openLab();
    const path = join(lab.home, 'recovery.json');
    mkdirSync(path);
    await lab.run('add-transient');
    await lab.wait(KEPT_WITHIN_MS);
    return { ...lab, path };
  }

  it('that is said, until they can', async () => {
    const { notice, path, wait } = await blocked();
    expect(notice()).toContain('Unsaved edits would not outlive a quit or a crash.');
    rmSync(path, { recursive: true });
    await wait(5000);
    expect(notice()).toBeUndefined();
  });

  it.each([
    ['Cancel', false],
    ['Quit anyway', true],
  ])('quitting asks, and "%s" is obeyed', async (answer, isClosed) => {
    const { user, quit, browser } = await blocked();
    user.answers(answer);
    await quit();
    expect([user.asked, browser.isClosed]).toEqual([
      ['Your unsaved edits could not be kept for the next start.'],
      isClosed,
    ]);
  });
});

it('shows the first steps on the first start only, and again from Help', async () => {
  const first = await openLab();
  expect(useFirstSteps().isShown).toBe(true);
  const { run } = await killed(first);
  expect(useFirstSteps().isShown).toBe(false);
  await run('first-steps');
  expect(useFirstSteps().isShown).toBe(true);
});
