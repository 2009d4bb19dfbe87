import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { ohosFile, transient } from '../support/ohos';
import { runCli } from '../support/processes';
import { SAMPLES } from '../support/samples';

const ownIn = async (home) =>
  JSON.parse((await runCli(['library', 'list', '--json'], { home })).stdout).filter(
    ({ builtIn }) => !builtIn,
  );
const rowOf = (page, name) =>
  page
    .getByRole('row')
    .filter({ has: page.getByText(name, { exact: true }) })
    .first();

describe('the library pane', () => {
  it('saves, renames, stars, searches, deletes and undoes, with names as plain text', async () => {
    const { page, button, home, title, accessibilityViolations } = await openApp();
    await button('Add to the library').click();
    await page.getByLabel('Name', { exact: true }).fill('<b>x</b>');
    await page.getByLabel('Tags').fill('bows, 震动');
    expect(await accessibilityViolations()).toEqual([]);
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await rowOf(page, '<b>x</b>').click();
    const [{ id }] = await ownIn(home);

    await page.keyboard.press('f');
    await rowOf(page, 'Favourites').waitFor();
    await page.keyboard.press('F2');
    await page.getByLabel('Name', { exact: true }).fill('Longbow');
    await page.keyboard.press('Enter');
    await expect.poll(title).toBe('Longbow');
    await page.getByLabel('Search presets').fill('震动');
    await expect.poll(() => page.getByRole('row').count()).toBe(1);
    await button('Move to the trash').click();
    await page.getByText('No preset matches').waitFor();
    await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
    await rowOf(page, 'Longbow').waitFor();
    expect(await ownIn(home)).toMatchObject([
      { id, name: 'Longbow', tags: ['bows', '震动'], favourite: true },
    ]);
  });

  it('takes Delete and Undo while it has the focus', async () => {
    const home = scratchFolder();
    await runCli(['library', 'add', scratchFile('Door.json', ohosFile(transient(5)))], { home });
    const { page, notice } = await openApp({ home });
    await rowOf(page, 'Door').click({ modifiers: ['ControlOrMeta'] });
    await page.keyboard.press('Delete');
    await rowOf(page, 'Door').waitFor({ state: 'detached' });
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(notice).toBe('Undid moving 1 preset to the trash.');
  });

  it('has groups that fold, and a context menu that leaves the shown tab alone', async () => {
    const { page, title, accessibilityViolations } = await openApp();
    await rowOf(page, 'Soft').click({ button: 'right' });
    await page.getByRole('menuitemcheckbox', { name: 'Favourite' }).click();
    await rowOf(page, 'Favourites').waitFor();
    await rowOf(page, 'Built in').click();
    await rowOf(page, 'interface').waitFor();
    expect([await title(), await accessibilityViolations()]).toEqual(['Bow and arrow', []]);
  });

  it('steps through the rows with the arrow keys, playing each', async () => {
    const { page, title } = await openApp();
    await rowOf(page, 'Soft').click();
    for (const name of ['Hard', 'Sharp']) {
      await page.keyboard.press('ArrowDown');
      await expect.poll(title).toBe(name);
      await page.getByText(/reports sent|Sent whole/).waitFor();
    }
  });

  it('imports a dropped folder as a tag, lists what failed, and exports a selection as a pack', async () => {
    const { page, button, drop, answerDialog, accessibilityViolations } = await openApp();
    const folder = scratchFolder();
    for (const [name, content] of Object.entries({
      'one.ahap': SAMPLES.ahap(),
      'two.haps': SAMPLES.haps(),
      'bad.json': '{',
    }))
      scratchFile(name, content, folder);
    await drop([folder]);
    await page.getByText('2 presets added, 0 skipped, 1 failed.').waitFor();
    expect([await page.getByRole('dialog').innerText(), await accessibilityViolations()]).toEqual([
      expect.stringMatching(/bad\.json[^]*never closed/),
      [],
    ]);
    await button('Done').click();

    const filePath = join(scratchFolder(), 'pack.zip');
    await answerDialog('showSaveDialog', { filePath });
    await page.getByLabel('Show', { exact: true }).selectOption({ label: basename(folder) });
    expect(await page.getByRole('row').count()).toBe(2);
    await page.getByLabel('Show', { exact: true }).selectOption('all');
    await rowOf(page, 'Soft').click({ modifiers: ['ControlOrMeta'] });
    await button('Export presets').click();
    await button('Save…').click();
    await page.getByText('Exported 3 presets').waitFor();
    expect((await runCli(['library', 'add', filePath])).stdout).toContain('2 added, 1 skipped, 0 failed');
  });

  it("shows outside changes live, and loses neither its own work nor the command line's when both write", async () => {
    const { page, home } = await openApp();
    const folder = scratchFolder();
    for (let index = 0; index < 60; index++)
      scratchFile(`cli ${index}.json`, ohosFile(transient(index)), folder);
    const saving = page.evaluate(async () => {
      for (let index = 0; index < 60; index++)
        await globalThis.lab.request('library:add', {
          name: `app ${index}`,
          tags: [],
          effect: { events: [] },
        });
    });
    await Promise.all([saving, runCli(['library', 'add', folder], { home })]);
    await page.getByLabel('Show', { exact: true }).selectOption('own');
    await page.getByText('120 presets').waitFor();

    const [first, second] = readdirSync(join(home, 'library')).map((name) => join(home, 'library', name));
    rmSync(first);
    writeFileSync(second, '{');
    await page.getByText('118 presets').waitFor();
    expect(await page.getByText('1 file could not be read').count()).toBe(1);
  });

  it('keeps the work open when the preset cannot be written', async () => {
    const home = scratchFolder();
    scratchFile('library', 'a file where the folder should be', home);
    const { page, button } = await openApp({ home });
    await button('Add to the library').click();
    await page.getByLabel('Name', { exact: true }).fill('Mine');
    await page.keyboard.press('Enter');
    await page
      .getByRole('alert')
      .getByText(/Cannot write/)
      .waitFor();
    expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('Mine');
  });
});
