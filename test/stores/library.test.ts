import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useDialogs } from '../../renderer/core/dialogs-store';
import { workIn } from '../../renderer/core/focus';
import { useNotices } from '../../renderer/core/notices-store';
import { addToLibrary, suggestedWordsFor } from '../../renderer/library/add-to-library';
import { editSelected, trashSelected } from '../../renderer/library/library-commands';
import { useLibraryWork } from '../../renderer/library/library-work-store';
import { audition } from '../../renderer/library/open-presets';
import { usePresetList } from '../../renderer/library/preset-list-store';
import { tap } from '../../resources/presets/notation';
import { scratchFile, scratchFolder } from '../support/files';
import { SAMPLES } from '../support/samples';
import { openFile, openLab } from '../workbench/workbench';

const rowNames = () => usePresetList().rows.map(({ preset, group }) => (preset ?? group).name);
const ownNames = ({ presets }) =>
  presets.all
    .filter(({ builtIn }) => !builtIn)
    .map(({ name }) => name)
    .sort();

function select(name, how) {
  const list = usePresetList();
  workIn('library');
  list.select(
    list.rows.find(({ preset }) => preset?.name === name),
    how,
  );
}

async function withPresets(...names) {
  const lab = await openLab();
  for (const [index, name] of names.entries())
    await lab.after(lab.presets.add(name, ['mine'], { events: [tap(index, 100, 50)] }));
  return lab;
}

describe('adding a tab to the library', () => {
  it('makes the preset its home if it has no other, and selects it', async () => {
    const { after, tabs, presetNamed } = await openLab();
    await after(addToLibrary(tabs.active, { name: 'Bow', tags: ['震动'], description: 'Drawn' }));
    expect(usePresetList().selected).toMatchObject([{ name: 'Bow', tags: ['震动'], description: 'Drawn' }]);
    expect([tabs.active.origin.presetId, tabs.active.isEdited]).toEqual([presetNamed('Bow').id, false]);
  });

  it('fails with the cause if the preset cannot be written, and leaves the tab as it was', async () => {
    const home = scratchFolder();
    scratchFile('library', 'a file where the folder should be', home);
    const { tabs } = await openLab({ home });
    await expect(addToLibrary(tabs.active, suggestedWordsFor(tabs.active))).rejects.toThrow('Cannot write');
    expect(tabs.active.origin.presetId).toBeUndefined();
  });
});

describe('while the library has the focus', () => {
  it('Delete and Undo act on it, and leave the tab alone', async () => {
    const lab = await withPresets('Door');
    await lab.run('add-transient');
    select('Door');
    await lab.run('delete');
    expect(ownNames(lab)).toEqual([]);
    await lab.run('undo');
    expect([ownNames(lab), lab.notice()]).toEqual([['Door'], 'Undid moving 1 preset to the trash.']);
    expect(lab.tabs.active.isEdited).toBe(true);
  });

  it('Duplicate opens a copy of a built-in preset', async () => {
    const lab = await openLab();
    select('Soft');
    await lab.run('duplicate');
    expect([ownNames(lab), lab.tabs.active.origin.name]).toEqual([['Soft copy'], 'Soft copy']);
  });

  it("Copy takes a preset's events to the chart", async () => {
    const { run, tabs } = await withPresets('Door');
    select('Door');
    await run('copy', 'new', 'paste');
    expect(tabs.active.effect.events).toEqual([tap(0, 100, 50)]);
  });
});

describe('a preset', () => {
  it('comes back from the trash by the Undo of its notice', async () => {
    const lab = await withPresets('Door');
    select('Door');
    await lab.after(trashSelected());
    await lab.after(useNotices().act(useNotices().list.at(-1)));
    expect(ownNames(lab)).toEqual(['Door']);
  });

  it('gives its new name to its tab', async () => {
    const { after, presets, presetNamed, names } = await withPresets('Door');
    await after(audition(presetNamed('Door')));
    await after(presets.change([presetNamed('Door')], { name: 'Gate' }));
    expect(names().at(-1)).toBe('Gate (preview)');
  });

  it.each([
    ['renamed', editSelected],
    ['deleted', trashSelected],
  ])('that is built in says why it cannot be %s', async (verb, action) => {
    const { after, notice } = await openLab();
    select('Soft');
    await after(action());
    expect(notice()).toContain(`A built-in preset cannot be ${verb}.`);
    expect(useDialogs().current).toBeUndefined();
  });

  it('is inserted at the playhead of the tab that was shown before its preview', async () => {
    const { after, run, playBar, presetNamed, saved } = await openFile();
    await after(playBar.seek(500));
    select('Sharp');
    await after(audition(presetNamed('Sharp')));
    await run('insert-preset');
    expect((await saved()).events.map(({ startMs }) => startMs)).toEqual([100, 500, 952]);
  });
});

describe('the list', () => {
  it.each(['Door', 'Soft'])('has %s among the favourites once it is starred', async (name) => {
    const { after, presets, presetNamed } = await withPresets('Door');
    await after(presets.toggleFavourite(presetNamed(name)));
    expect(rowNames().slice(0, 3)).toEqual(['Favourites', name, 'Mine']);
  });

  it('leaves out the presets of a folded group', async () => {
    await withPresets('Door');
    usePresetList().setOpen('own', false);
    expect(rowNames().slice(0, 2)).toEqual(['Mine', 'Built in']);
  });

  it.each([{ query: 'mine' }, { filter: 'tag:mine' }])('is narrowed by %j', async (narrowing) => {
    await withPresets('Door');
    Object.assign(usePresetList(), narrowing);
    expect(rowNames()).toEqual(['Door']);
  });

  it('selects a range, and toggles one out of it', async () => {
    await openLab();
    select('Soft');
    select('Sharp', 'range');
    select('Hard', 'toggle');
    expect(usePresetList().selected.map(({ name }) => name)).toEqual(['Soft', 'Sharp']);
  });

  it('follows its folder, and counts the files that it cannot read', async () => {
    const lab = await withPresets('A', 'B', 'C');
    const [first, second] = readdirSync(join(lab.home, 'library')).map((name) =>
      join(lab.home, 'library', name),
    );
    rmSync(first);
    writeFileSync(second, '{');
    await lab.focus();
    expect([ownNames(lab), lab.presets.state.failures.length]).toEqual([['C'], 1]);
  });
});

describe('importing', () => {
  it('a folder makes its name a tag, and reports what failed', async () => {
    const { open, presetNamed } = await openLab();
    const folder = scratchFolder();
    scratchFile('one.ahap', SAMPLES.ahap(), folder);
    scratchFile('deeper/two.haps', SAMPLES.haps(), folder);
    scratchFile('bad.json', '{', folder);
    await open(folder);
    expect([presetNamed('two').tags, useDialogs().current]).toEqual([[basename(folder)], 'report']);
    expect(useLibraryWork().report).toMatchObject({
      summary: '2 presets added, 0 skipped, 1 failed.',
      sections: { Failed: [{ message: expect.stringContaining('never closed') }] },
    });
  });

  it("a colleague's pack is what Open does with one", async () => {
    const colleague = await withPresets('Theirs', 'Not sent');
    const pack = join(scratchFolder(), 'pack.zip');
    colleague.user.picks(pack);
    await colleague.after(useLibraryWork().exportPresets([colleague.presetNamed('Theirs').id], 'pack'));
    expect(colleague.notice()).toBe('Exported 1 preset to pack.zip.');
    const lab = await colleague.restart({ home: scratchFolder() });
    lab.user.picks(pack);
    await lab.run('open');
    expect(ownNames(lab)).toEqual(['Theirs']);
  });
});
