import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFolder } from '../support/files';
import { continuous, ohosFile, read } from '../support/ohos';

describe("a tab's file", () => {
  it('is written with a description that is still being typed, and opened again from the recent files', async () => {
    const { page, button, menu, answerDialog, notice, title } = await openApp();
    await page.getByLabel('Description').fill('');
    await page.getByLabel('Description').pressSequentially('New');
    const filePath = join(scratchFolder(), 'new.json');
    await answerDialog('showSaveDialog', { filePath });
    await button('Save').click();
    await expect.poll(notice).toContain('Saved new.json.');
    expect(read(readFileSync(filePath)).effect.description).toBe('New');
    await menu('Close Tab');
    await expect.poll(title).toBe('Untitled');
    await menu(filePath);
    await expect.poll(title).toBe('new.json');
  });

  it('is loaded and played when the system reports a change, and marks its tab when it is deleted', async () => {
    const { page, path, button } = await openFile(ohosFile(continuous(0, 100)));
    await button('Editing options').click();
    await page.getByLabel('Play when the file changes').check();
    writeFileSync(path, JSON.stringify(ohosFile(continuous(0, 250))));
    await page.getByText('JSON · 250 ms').waitFor();
    await page.getByText(/reports sent|Sent whole/).waitFor();
    rmSync(path);
    await expect.poll(() => page.locator('[role=tab].gone').count()).toBe(1);
  });
});
