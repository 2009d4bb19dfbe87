import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { isMoving, rigWith } from '../support/processes';

describe('the API console', { tags: ['rig'] }, () => {
  it('runs calls under the phone settings, logs why, and copies them as ArkTS', async () => {
    const rig = await rigWith(['ds4-usb']);
    const { app, page, button, accessibilityViolations } = await openApp({ rig });
    await page.getByText('DualShock 4').waitFor();
    await button('API console').click();
    const newest = () => page.getByRole('log').getByRole('article').first().innerText();
    const isOn = async () => (await rig.writes()).slice(-1).some(isMoving);
    const run = async (usage, outcome) => {
      await page.getByLabel('Usage').selectOption(usage);
      await button('Run').click();
      await expect.poll(newest).toMatch(outcome);
    };

    await page.getByRole('form').getByLabel('Length').fill('60000');
    await run('touch', /\d\d:\d\d:\d\d\.\d{3}\s*OK/);
    await run('alarm', /replaced a time vibration with usage touch/);
    await run('ring', /Rejected 14600101: Device operation failed.\s*an alarm is playing/);
    await expect.poll(isOn).toBe(true);
    await page.getByLabel('Mute').check();
    await expect.poll(isOn).toBe(false);
    await run('alarm', /the phone is muted/);
    await page.getByLabel('VIBRATE permission').uncheck();
    await run('touch', /Rejected 201/);
    expect(await accessibilityViolations()).toEqual([]);

    await button('Copy as ArkTS').click();
    await expect
      .poll(() => app.evaluate(({ clipboard }) => clipboard.readText()))
      .toContain("vibrator.startVibration({ type: 'time', duration: 60000 }, { usage: 'touch' })");

    const before = (await rig.writes()).length;
    await page.getByLabel('Play as').selectOption('ohos-without-hd');
    await button('Play').click();
    await page.getByText(/reports sent|Sent whole/).waitFor();
    const writes = (await rig.writes()).slice(before).filter(isMoving);
    expect(writes.length).toBeGreaterThan(0);
    expect(new Set(writes.map(({ hex }) => hex)).size).toBeLessThan(10);
  });
});
