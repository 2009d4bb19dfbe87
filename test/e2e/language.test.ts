import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile } from '../support/files';
import { continuous, ohosFile } from '../support/ohos';

const CHINESE_SYSTEM = { HAPTIC_LAB_LANGUAGE: '', LANGUAGE: 'zh_CN', LC_ALL: 'zh_CN.UTF-8' };

describe('the window', () => {
  it("follows a Chinese system in its page, its menus, its presets and a file's problems", async () => {
    const file = scratchFile('long.json', ohosFile(continuous(0, 6000)));
    const { app, page, button, presetRow, menu, answerQuestions, home } = await openApp({
      env: CHINESE_SYSTEM,
      args: [file],
    });
    await page.getByText('6000 超过了 5000 ms 的上限。').waitFor();
    await button('仍然打开').click();
    await page.getByText('手机会拒绝').waitFor();
    const titles = await app.evaluate(({ Menu }) =>
      Menu.getApplicationMenu().items.map(({ label }) => label),
    );
    expect(titles).toContain('文件(&F)');
    for (const query of ['knuckles', '指节']) {
      await page.getByRole('searchbox').fill(query);
      await presetRow('敲门').waitFor();
    }

    const asked = await answerQuestions('Later / 稍后');
    await menu('English');
    await expect.poll(asked).toHaveLength(1);
    expect(JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8')).language).toBe('en');
  });

  it('runs no shortcut for the keys of an input method', async () => {
    const { page, menu, tabs } = await openFile();
    await menu('Add to the Library…');
    const name = page.getByRole('dialog').getByLabel('Name');
    await name.fill('');
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'qiao', selectionStart: 4, selectionEnd: 4 });
    const CONTROL = 2;
    for (const [key, modifiers] of [['Escape'], ['Enter'], [' '], ['w', CONTROL]])
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        modifiers,
        windowsVirtualKeyCode: 229,
      });
    await session.send('Input.insertText', { text: '敲门' });
    expect(await name.inputValue()).toBe('敲门');
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await tabs()).toEqual(['effect.json']);
  });

  it('shows the first steps until they are hidden', async () => {
    const { page, button } = await openApp();
    const steps = page.getByRole('region', { name: 'First steps' });
    await expect.poll(() => steps.getByRole('listitem').count()).toBe(3);
    await button('Hide the first steps').click();
    await steps.waitFor({ state: 'detached' });
  });
});
