import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile, read, transient } from '../support/ohos';
import { runCli } from '../support/processes';
import { SAMPLES } from '../support/samples';

const jsonIn = (path) => JSON.parse(readFileSync(path, 'utf8'));

describe('Save', () => {
  it('asks where for a new effect, clears a failure when it then succeeds, and lists the file as recent', async () => {
    const { button, menu, answerDialog, notice, title, tabs } = await openApp();
    await menu('New');
    await expect.poll(title).toBe('Untitled');
    await button('Add continuous').click();
    await answerDialog('showSaveDialog', { filePath: join(scratchFolder(), 'new.kt') });
    await button('Save').click();
    await expect.poll(notice).toContain('nothing was saved');
    const filePath = join(scratchFolder(), 'new.json');
    await answerDialog('showSaveDialog', { filePath });
    await button('Save').click();
    await expect.poll(notice).toBe('Saved new.json.');
    expect(read(readFileSync(filePath)).figures.events).toBe(1);
    await menu('Close Tab');
    await expect.poll(tabs).toEqual(['Bow and arrow']);
    await menu(filePath);
    await expect.poll(title).toBe('new.json');
  });

  it("keeps the user's own keys, in the metadata and on events", async () => {
    const file = ohosFile({ ...continuous(100, 300), Name: 'Hum' });
    file.MetaData.Author = 'UX';
    const { page, path, press, saved } = await openFile(file);
    await page.getByRole('application').focus();
    await press('PageDown', 'Shift+ArrowRight');
    await saved();
    expect(jsonIn(path)).toMatchObject({
      MetaData: { Author: 'UX' },
      Channels: [{ Pattern: [{ Event: { StartTime: 110, Name: 'Hum' } }] }],
    });
  });

  it('says so when the format splits an event, and then shows what was written', async () => {
    const curve = Array.from({ length: 35 }, (_, index) => ({
      timeMs: index * 100,
      gain: 0.2 + (index % 2) / 2,
      frequencyShift: 0,
    }));
    const events = [
      { type: 'continuous', startMs: 0, durationMs: 3400, intensity: 80, frequency: 50, side: 'both', curve },
    ];
    const { page, menu, button, answerDialog, notice } = await openFile({
      format: 'haptic-lab-preset',
      version: 1,
      events,
    });
    await answerDialog('showSaveDialog', { filePath: join(scratchFolder(), 'phone.json') });
    await menu('Save As…');
    await expect
      .poll(notice)
      .toBe(
        'Saved phone.json. OpenHarmony JSON holds the 1 event as 3 events. The tab shows what was written.',
      );
    await page.getByText('3 / 128').waitFor();
    await button('Undo').click();
    await page.getByText('1 / 128').waitFor();
  });

  it('still writes to the file after the effect was added to the library', async () => {
    const { page, button, home, title, saved } = await openFile();
    await button('Add to the library').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await page.getByText('Added a copy').waitFor();
    await button('Add transient').click();
    const [copy] = readdirSync(join(home, 'library'));
    expect([
      (await saved()).length,
      jsonIn(join(home, 'library', copy)).events.length,
      await title(),
    ]).toEqual([3, 2, 'effect.json']);
  });

  it('asks once before it writes over an imported file, and again before a loss', async () => {
    const { page, path, button, edited, saved, answerQuestions } = await openFile(SAMPLES.ahap(), {
      name: 'ios.ahap',
    });
    const original = readFileSync(path, 'utf8');
    await button('Add transient').click();
    let asked = await answerQuestions('Cancel');
    await button('Save').click();
    await expect.poll(asked).toEqual(['Write over ios.ahap?']);
    expect(readFileSync(path, 'utf8')).toBe(original);

    await button('Undo').click();
    await page.getByLabel('Description').fill('Mine');
    await answerQuestions('Write over it');
    await saved();
    expect(read(readFileSync(path))).toMatchObject({ format: 'ahap', effect: { description: 'Mine' } });

    await button('Add transient').click();
    await page.getByLabel('Side', { exact: true }).selectOption('left');
    asked = await answerQuestions('Cancel');
    await button('Save').click();
    await expect.poll(asked).toEqual(['Apple AHAP cannot hold all of this effect.']);
    expect(await edited.count()).toBe(1);
  });

  it("leaves markers in the tab of a phone's file, and closing offers a preset file for them", async () => {
    const { page, button, menu, saved, notice, answerQuestions, answerDialog, tabs } = await openFile();
    await button('Add marker').click();
    await page.keyboard.press('Enter');
    await saved();
    expect(await notice()).toContain('they stay in the tab');
    const filePath = join(scratchFolder(), 'marked.preset.json');
    await answerQuestions('Save as a preset file…');
    await answerDialog('showSaveDialog', { filePath });
    await menu('Close Tab');
    await expect.poll(tabs).toEqual(['Untitled']);
    expect(jsonIn(filePath).markers).toEqual([{ timeMs: 0, name: 'Marker 1' }]);
  });

  it('writes a file again that was deleted, and counts a description that is being typed as an edit', async () => {
    const { page, menu, path, edited } = await openFile();
    rmSync(path);
    await menu('Save');
    await expect.poll(() => existsSync(path)).toBe(true);
    await page.getByLabel('Description').pressSequentially('New');
    await edited.waitFor();
  });
});

describe('an outside change', () => {
  it("to a preset is followed, and Save keeps the library's description", async () => {
    const home = scratchFolder();
    await runCli(['library', 'add', scratchFile('Team.json', ohosFile(transient(500)))], { home });
    const path = join(home, 'library', readdirSync(join(home, 'library'))[0]);
    const store = (change) => writeFileSync(path, JSON.stringify({ ...jsonIn(path), ...change }));
    const moved = (startMs) => ({ events: [{ ...jsonIn(path).events[0], startMs }] });
    const { page, button, menu, presetRow, answerQuestions } = await openApp({ home });
    await presetRow('Team').click();
    await page.getByText('Preset · 548 ms').waitFor();
    store(moved(700));
    await page.getByText('Preset · 748 ms').waitFor();

    await button('Add transient').click();
    const asked = await answerQuestions('Keep my edits');
    store({ ...moved(900), description: 'Newer words' });
    await expect.poll(asked).toEqual(['Team has changed on disk.']);
    await menu('Save');
    await page.getByText('Edited', { exact: true }).waitFor({ state: 'detached' });
    expect([jsonIn(path).description, jsonIn(path).events.length, await asked()]).toEqual([
      'Newer words',
      2,
      ['Team has changed on disk.'],
    ]);
  });

  it('to a file is loaded and played, after a question if there are edits', async () => {
    const { page, path, button, answerQuestions } = await openFile(ohosFile(continuous(0, 100)));
    await button('Editing options').click();
    await page.getByLabel('Play when the file changes').check();
    await page.keyboard.press('Escape');
    writeFileSync(path, '{ "Channels": ');
    await page.getByText('effect.json was not opened').waitFor();
    writeFileSync(path, JSON.stringify(ohosFile(continuous(0, 250))));
    await page.getByText('JSON · 250 ms').waitFor();
    await page.getByText(/reports sent|Sent whole/).waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);

    await button('Add transient').click();
    const asked = await answerQuestions('Keep my edits');
    writeFileSync(path, JSON.stringify(ohosFile(continuous(0, 900))));
    await expect.poll(asked).toEqual(['effect.json has changed on disk.']);
    expect(await page.getByText('JSON · 250 ms').count()).toBe(1);
  });
});

describe("a tab's file", () => {
  it('has one tab, also when it is opened again through a link', async () => {
    const folder = scratchFolder();
    const path = scratchFile('effect.json', ohosFile(transient(0)), folder);
    const link = join(scratchFolder(), 'link');
    symlinkSync(folder, link, 'junction');
    const last = scratchFile('last.json', ohosFile(transient(5)));
    const { tabs } = await openApp({ args: [path, join(link, 'effect.json'), last] });
    await expect.poll(tabs).toEqual(['effect.json', 'last.json']);
  });

  it('leaves the tab as a copy when an export is written over it', async () => {
    const { path, button, answerDialog, notice } = await openFile();
    await answerDialog('showSaveDialog', { filePath: path });
    await button('Export…').click();
    await button('Save…').click();
    await expect.poll(notice).toBe('Exported effect.json. Its old tab is now effect copy.');
  });

  it('is marked when it is deleted, and its problems leave when it is put back', async () => {
    const { page, path } = await openFile();
    const bytes = readFileSync(path);
    writeFileSync(path, '{ broken');
    await page.getByText('was not opened').waitFor();
    rmSync(path);
    await page.locator('[role=tab].gone').waitFor();
    writeFileSync(path, bytes);
    await expect.poll(() => page.locator('[role=tab].gone').count()).toBe(0);
    expect(await page.getByText('was not opened').count()).toBe(0);
  });
});
