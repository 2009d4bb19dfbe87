import { execFileSync } from 'node:child_process';
import { describe, expect, it, onTestFinished } from 'vitest';
import { adbEnvironment, freePort } from '../phone-rig/adb-server';
import { openApp, openFile } from '../support/app';
import { scratchFolder } from '../support/files';
import { continuous, ohosFile } from '../support/ohos';
import { adbWith } from '../support/processes';

describe('a phone in the window', { tags: ['adb'] }, () => {
  it('is found when asked for, and plays, pauses, loops and stops on quitting', async () => {
    const { env, phone } = await adbWith({ apiLevel: 32 });
    const { page, button, quit, accessibilityViolations } = await openFile(
      ohosFile(continuous(0, 5000, 60)),
      { env },
    );
    expect(phone.commands).toEqual([]);
    await button('Find phones').click();
    await button('Details of Rig Phone').click();
    await page.getByText('Android 12L (API 32)').waitFor();
    expect(await accessibilityViolations()).toEqual([]);
    await page.keyboard.press('Escape');

    await button('Loop').click();
    await button('Play').click();
    await expect.poll(() => phone.isVibrating).toBe(true);
    expect(phone.vibrations[0].segments[0].amplitude).toBe(153);
    await button('Pause').click();
    await expect.poll(() => phone.vibrations.at(-1).status).toBe('cancelled');
    await button('Play').click();
    await expect.poll(() => phone.isVibrating).toBe(true);
    await quit();
    expect([phone.isVibrating, phone.vibrations.some(({ isEndless }) => isEndless)]).toEqual([false, false]);
  });

  it('says why it did not vibrate, until it does', async () => {
    const { env, phone } = await adbWith({ declines: 'ignored_for_settings' });
    const { page, button } = await openFile(undefined, { env });
    await button('Find phones').click();
    await page.getByText('adb · Android 14').waitFor();
    await button('Play').click();
    const reason = page.getByRole('region', { name: 'Devices' }).getByText('off in its settings');
    await reason.waitFor();
    phone.declines = undefined;
    await button('Play').click();
    await page.getByText('Sent whole').waitFor();
    await expect.poll(() => reason.count()).toBe(0);
  });

  it("offers to start the user's adb", async () => {
    const env = adbEnvironment(await freePort(), scratchFolder());
    onTestFinished(
      () => void execFileSync('adb', ['kill-server'], { env: { ...process.env, ...env }, stdio: 'ignore' }),
    );
    const { page, button } = await openApp({ env });
    await button('Find phones').click();
    await button('Start adb').click();
    await page.getByText('Connect an Android phone').waitFor();
    expect(await button('Start adb').count()).toBe(0);
  });
});
