import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { isRumbling, rigWith } from '../support/processes';

describe('the API console', { tags: ['rig'] }, () => {
  it('runs the call of its form under the switches beside it, logs it, stops it by the play bar, and copies it', async () => {
    const rig = await rigWith(['ds4-usb']);
    const { app, page, button, accessibilityViolations } = await openApp({ rig });
    await page.getByText('DualShock 4').waitFor();
    await button('API console').click();
    const newest = () => page.getByRole('log').getByRole('article').first().innerText();
    await page.getByRole('form').getByLabel('Length').fill('60000');
    await page.getByLabel('Usage').selectOption('alarm');
    await button('Run').click();
    await expect.poll(newest).toMatch(/\d\d:\d\d:\d\d\.\d{3}\s*OK/);
    await expect.poll(() => isRumbling(rig)).toBe(true);
    await button('Stop').click();
    await expect.poll(() => isRumbling(rig)).toBe(false);

    await page.getByLabel('Mute').check();
    await button('Run').click();
    await expect.poll(newest).toMatch(/Rejected 14600101: Device operation failed.\s*the phone is muted/);
    expect(await accessibilityViolations()).toEqual([]);

    await button('Copy as ArkTS').click();
    await expect
      .poll(() => app.evaluate(({ clipboard }) => clipboard.readText()))
      .toContain("{ type: 'time', duration: 60000 }, { usage: 'alarm' }");
  });
});
