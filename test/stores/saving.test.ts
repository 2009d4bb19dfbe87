import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exportEffect } from '../../common/formats/export-effect';
import { useEditor } from '../../renderer/editor/editor-store';
import { saveExport } from '../../renderer/files/save-tab';
import { addToLibrary, suggestedWordsFor } from '../../renderer/library/add-to-library';
import { shape, times } from '../../resources/presets/notation';
import { jsonIn, scratchFolder } from '../support/files';
import { continuous, ohosFile, read } from '../support/ohos';
import { presetFile, SAMPLES } from '../support/samples';
import { openFile, openLab } from '../workbench/workbench';

const newPath = (name) => join(scratchFolder(), name);

describe('Save, for a new effect,', () => {
  async function saveNewAs(name) {
    const lab = await openLab();
    const path = newPath(name);
    lab.user.picks(path);
    await lab.run('new', 'add-continuous', 'save');
    return { ...lab, path };
  }

  it('asks where, and lists the file as recent', async () => {
    const { path, notice, settings } = await saveNewAs('new.json');
    expect(read(readFileSync(path)).figures.events).toBe(1);
    expect([notice(), settings.current.recentFiles]).toEqual(['Saved new.json.', [path]]);
  });

  it('refuses a format that cannot be opened again', async () => {
    const { path, notice } = await saveNewAs('new.kt');
    expect([notice(), existsSync(path)]).toEqual([expect.stringContaining('nothing was saved'), false]);
  });

  it('takes back its failure when it then succeeds', async () => {
    const lab = await saveNewAs('new.kt');
    lab.user.picks(newPath('new.json'));
    await lab.run('save', 'add-transient');
    expect(lab.notice()).toBeUndefined();
  });

  it('leaves the tab edited if no file is picked', async () => {
    const { run, tabs } = await openLab();
    await run('new', 'add-continuous', 'save');
    expect([tabs.active.isEdited, tabs.active.origin.file]).toEqual([true, undefined]);
  });
});

describe('Save, for a file,', () => {
  it("keeps the user's own keys, in the metadata and on events", async () => {
    const file = ohosFile({ ...continuous(100, 300), Name: 'Hum' });
    file.MetaData.Author = 'UX';
    const { path, saved } = await openFile(file);
    useEditor().step(1);
    useEditor().applyToEach((event) => ({ ...event, startMs: 110 }));
    await saved();
    expect(jsonIn(path)).toMatchObject({
      MetaData: { Author: 'UX' },
      Channels: [{ Pattern: [{ Event: { StartTime: 110, Name: 'Hum' } }] }],
    });
  });

  it('says so when the format splits an event, and shows what was written as a step', async () => {
    const curve = times(35, (index) => [[index * 100, 0.2 + (index % 2) / 2]]);
    const { user, run, notice, tabs } = await openFile(presetFile({ events: [shape(0, 80, 50, curve)] }));
    user.picks(newPath('phone.json'));
    await run('save-as');
    expect([notice(), tabs.active.effect.events.length]).toEqual([
      'Saved phone.json. OpenHarmony JSON holds the 1 event as 3 events. The tab shows what was written.',
      3,
    ]);
    await run('undo');
    expect(tabs.active.effect.events).toHaveLength(1);
  });

  it('still writes to it after the effect was added to the library', async () => {
    const { after, run, home, names, tabs, notice, saved } = await openFile();
    await after(addToLibrary(tabs.active, suggestedWordsFor(tabs.active)));
    expect(notice()).toContain('Added a copy');
    await run('add-transient');
    const [copy] = readdirSync(join(home, 'library'));
    expect((await saved()).events).toHaveLength(3);
    expect([jsonIn(join(home, 'library', copy)).events.length, names()]).toEqual([2, ['effect.json']]);
  });

  it('writes it again if it was deleted', async () => {
    const { path, saved } = await openFile();
    rmSync(path);
    expect((await saved()).events).toHaveLength(2);
  });

  it('makes a copy of another tab that had the file', async () => {
    const { run, user, path, names } = await openFile();
    user.picks(path);
    await run('duplicate-tab', 'save');
    expect(names()).toEqual(['effect copy 2', 'effect.json']);
  });
});

describe('Save, for an imported file,', () => {
  async function describedImport() {
    const lab = await openFile(SAMPLES.ahap(), { name: 'ios.ahap' });
    useEditor().apply((effect) => ({ ...effect, description: 'Mine' }));
    return lab;
  }

  it('asks before it writes over it', async () => {
    const { path, user, run } = await describedImport();
    user.answers('Cancel');
    await run('save');
    expect([user.asked, jsonIn(path).Metadata]).toEqual([['Write over ios.ahap?'], {}]);
  });

  it('keeps its format', async () => {
    const { path, user, run } = await describedImport();
    user.answers('Write over it');
    await run('save');
    expect(read(readFileSync(path))).toMatchObject({ format: 'ahap', effect: { description: 'Mine' } });
  });

  it('asks again only before a loss', async () => {
    const { user, run, tabs } = await describedImport();
    user.answers('Write over it');
    await run('save', 'add-transient');
    useEditor().applyToEach((event) => ({ ...event, side: 'left' }));
    user.answers('Cancel');
    await run('save');
    expect([user.asked, tabs.active.isEdited]).toEqual([
      ['Apple AHAP cannot hold all of this effect.'],
      true,
    ]);
  });
});

describe("markers in the tab of a phone's file", () => {
  it('stay in the tab when it is saved', async () => {
    const { run, notice, tabs } = await openFile();
    await run('add-marker', 'save');
    expect([notice(), tabs.active.effect.markers.length]).toEqual([
      expect.stringContaining('they stay in the tab'),
      1,
    ]);
  });

  it('are offered a preset file when it is closed', async () => {
    const { run, user, names } = await openFile();
    const path = newPath('marked.preset.json');
    user.answers('Save as a preset file…');
    user.picks(path);
    await run('add-marker', 'save', 'close-tab');
    expect([names(), jsonIn(path).markers]).toEqual([['Untitled'], [{ timeMs: 0, name: 'Marker 1' }]]);
  });
});

it("leaves a tab as a copy when an export is written over the tab's file", async () => {
  const { path, user, after, tabs, notice } = await openFile();
  user.picks(path);
  await after(saveExport('effect', 'ohos', exportEffect(tabs.active.effect, 'ohos', '').bytes));
  expect(notice()).toBe('Exported effect.json. Its old tab is now effect copy.');
});
