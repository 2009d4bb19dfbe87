import { describe, expect, it } from 'vitest';
import { openFile } from '../support/app';
import { continuous, ohosFile } from '../support/ohos';
import { isMoving, isRumbling, rigWith } from '../support/processes';

/** The height of the measured line's top, as a share of its layer, at a share of the layer's width. */
const lineHeightAt = (page, share) =>
  page.getByTestId('measured').evaluate((layer, share) => {
    const canvas = layer.children[Math.floor(share * layer.children.length)];
    const { data } = canvas.getContext('2d').getImageData(0, 0, 1, canvas.height);
    const top = data.findIndex((value) => value > 0);
    return top < 0 ? undefined : 1 - top / data.length;
  }, share);

describe("a pad's motors, in the window", { tags: ['rig'] }, () => {
  it('are measured, plotted and corrected for, and Cancel stops them', { timeout: 180_000 }, async () => {
    const rig = await rigWith(['dualsense-usb'], { motors: { 0: 'threshold=0.2,tau=20,dead-right' } });
    const { page, button, accessibilityViolations } = await openFile(ohosFile(continuous(0, 300, 10, 0)), {
      rig,
    });
    await button('Details of DualSense').click();
    await button('Measure…').click();
    await button('Measure').click();
    await expect.poll(() => isRumbling(rig)).toBe(true);
    await button('Cancel').click();
    await button('Measure').waitFor();
    await expect.poll(() => isRumbling(rig)).toBe(false);

    await button('Measure').click();
    await page.getByRole('img', { name: 'Strength by level' }).waitFor({ timeout: 100_000 });
    expect(await page.getByRole('dialog').innerText()).toMatch(/starts at (19|20|21) %[^]*It did not move/);
    expect(await accessibilityViolations()).toEqual([]);
    await button('Done').click();

    const heldLevel = async () => {
      await button('Play').click();
      await page.getByText(/reports sent/).waitFor();
      return (await rig.writes()).findLast(isMoving).left;
    };
    expect(await heldLevel()).toBeCloseTo(Math.sqrt(0.1), 1);
    await button('Details of DualSense').click();
    await page.getByLabel('Correct for its measured motors').uncheck();
    await page.keyboard.press('Escape');
    expect(await heldLevel()).toBeCloseTo(0.1, 2);
  });

  it('draw a measured line, which stays down where a level is too weak to start them', async () => {
    const rig = await rigWith(['ds4-usb'], { motors: { 0: 'threshold=0.5,tau=20' } });
    const file = ohosFile(continuous(0, 1000, 40, 0), continuous(1000, 1000, 100, 0));
    const { page, button } = await openFile(file, { rig });
    await page.getByLabel('Measured').check();
    await button('Play').click();
    await expect.poll(() => lineHeightAt(page, 0.8)).toBeGreaterThan(0.6);
    expect(await lineHeightAt(page, 0.35)).toBeLessThan(0.3);
    await page.getByLabel('Measured').uncheck();
    expect(await page.getByTestId('measured').count()).toBe(0);
  });
});
