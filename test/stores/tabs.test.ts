import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useView } from '../../renderer/chart/view-store';
import { openRead } from '../../renderer/files/open-files';
import { audition, openPreset } from '../../renderer/library/open-presets';
import { useReading } from '../../renderer/tabs/reading-store';
import { times } from '../../resources/presets/notation';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile } from '../support/ohos';
import { openFile, openLab } from '../workbench/workbench';

const humFile = (durationMs, folder) =>
  scratchFile(`${durationMs}.json`, ohosFile(continuous(0, durationMs)), folder);

describe('opening files', () => {
  it('gives each a tab, beside the example of a first start', async () => {
    const { open, names } = await openLab();
    await open(humFile(100), humFile(200));
    expect(names()).toEqual(['Bow and arrow', '100.json', '200.json']);
  });

  it('shows the tab of a file that is open already, also through a link', async () => {
    const folder = scratchFolder();
    const link = join(scratchFolder(), 'link');
    symlinkSync(folder, link, 'junction');
    const { open, names, tabs } = await openLab({ files: [humFile(100, folder), humFile(200)] });
    await open(join(link, '100.json'));
    expect([names(), tabs.active.origin.name]).toEqual([['100.json', '200.json'], '100.json']);
  });

  it('opens one that is over a limit only when told to', async () => {
    const { open, names } = await openFile();
    await open(humFile(6000));
    expect(names()).toEqual(['effect.json']);
    openRead(useReading().refused[0]);
    expect([names(), useReading().refused]).toEqual([['effect.json', '6000.json'], []]);
  });

  it.each([
    ['Open them', 32],
    ['Import into the library', 1],
    ['Cancel', 1],
  ])('asks about very many, and "%s" leaves %i tabs', async (answer, count) => {
    const { open, user, tabs, presets } = await openLab();
    const folder = scratchFolder();
    user.answers(answer);
    await open(...times(31, (index) => humFile(100 + index, folder)));
    expect([user.asked, tabs.list.length]).toEqual([['Open 31 files?'], count]);
    expect(presets.all.some(({ builtIn }) => !builtIn)).toBe(answer.startsWith('Import'));
  });
});

describe('a tab', () => {
  it('has a history, a selection and a view of its own', async () => {
    const { run, tabs } = await openLab({ files: [humFile(100), humFile(200)] });
    const state = () => [tabs.active.canUndo, tabs.active.selection, useView().isZoomedIn];
    await run('add-transient', 'zoom-in', 'previous-tab');
    expect(state()).toEqual([false, [], false]);
    await run('flip-tabs');
    expect(state()).toEqual([true, [1], true]);
  });

  it('is duplicated beside itself, with its history but not its file', async () => {
    const { run, tabs, names } = await openLab({ files: [humFile(100), humFile(200)] });
    await run('previous-tab', 'add-transient', 'duplicate-tab');
    expect(names()).toEqual(['100.json', '100 copy', '200.json']);
    expect([tabs.active.canUndo, tabs.active.origin.file]).toEqual([true, undefined]);
  });

  it("is named in the window's title, with a dot once it is edited", async () => {
    const { run, browser } = await openFile();
    expect(browser.title).toBe('effect.json – Haptic Lab');
    await run('add-continuous');
    expect(browser.title).toBe('• effect.json – Haptic Lab');
  });
});

describe('closing a tab', () => {
  it('asks nothing without edits, and the last leaves an empty one', async () => {
    const { run, names } = await openFile();
    await run('close-tab');
    expect(names()).toEqual(['Untitled']);
  });

  it.each([
    ['Cancel', ['effect.json']],
    ["Don't save", ['Untitled']],
    ['Save', ['Untitled']],
  ])('asks about edits, and "%s" leaves %j', async (answer, expected) => {
    const { run, user, names } = await openFile();
    user.answers(answer);
    await run('add-continuous', 'close-tab');
    expect([user.asked, names()]).toEqual([['Save the changes to effect.json?'], expected]);
  });
});

describe('the preview of a preset', () => {
  async function withPreviews(...presetNames) {
    const lab = await openLab();
    const preview = (name) => lab.after(audition(lab.presetNamed(name)));
    for (const name of presetNames) await preview(name);
    return { ...lab, preview };
  }

  it('takes the place of the last preview, and plays', async () => {
    const { names, playBar } = await withPreviews('Soft', 'Hard');
    expect([names(), playBar.isPlaying]).toEqual([['Bow and arrow', 'Hard (preview)'], true]);
  });

  it('stays once it is edited', async () => {
    const { run, preview, names } = await withPreviews('Hard');
    await run('add-transient');
    await preview('Soft');
    expect(names()).toEqual(['Bow and arrow', 'Hard', 'Soft (preview)']);
  });

  it('stays once it is opened', async () => {
    const { after, presetNamed, names } = await withPreviews('Sharp');
    await after(openPreset(presetNamed('Sharp')));
    expect(names()).toEqual(['Bow and arrow', 'Sharp']);
  });

  it("becomes a copy if it is edited beside the preset's own tab", async () => {
    const { run, preview, names } = await withPreviews('Hard');
    await run('add-transient');
    await preview('Hard');
    await run('add-transient');
    expect(names()).toEqual(['Bow and arrow', 'Hard', 'Hard copy']);
  });
});
