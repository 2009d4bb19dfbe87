import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile } from '../support/ohos';
import { isMoving, isRumbling, rigWith } from '../support/processes';
import { MEASUREMENT } from '../support/samples';

/** The height of the measured line's top, as a share of its layer, at a share of the layer's width. */
const lineHeightAt = (page, share) =>
  page.getByTestId('measured').evaluate((layer, share) => {
    const canvas = layer.children[Math.floor(share * layer.children.length)];
    const { data } = canvas.getContext('2d').getImageData(0, 0, 1, canvas.height);
    const top = data.findIndex((value) => value > 0);
    return top < 0 ? undefined : 1 - top / data.length;
  }, share);

describe("a pad's motors, in the window", { tags: ['rig'] }, () => {
  it('are measured until Cancel stops them', async () => {
    const rig = await rigWith(['dualsense-usb'], { motors: { 0: 'tau=20' } });
    const { page, button } = await openFile(undefined, { rig });
    await button('Details of DualSense').click();
    await button('Measure…').click();
    await button('Measure').click();
    await page.getByRole('dialog').getByText('Left (heavy)').waitFor();
    await expect.poll(async () => (await rig.writes()).some(isMoving)).toBe(true);
    await button('Cancel').click();
    await button('Measure').waitFor();
    await expect.poll(() => isRumbling(rig)).toBe(false);
  });

  it('have their measurement plotted, and are corrected by it until that is switched off', async () => {
    const rig = await rigWith(['dualsense-usb']);
    const first = await openApp({ rig });
    await first.page.getByText('DualSense').waitFor();
    const [{ tuningKey }] = (await first.page.evaluate(`lab.request('devices:list')`)).devices.filter(
      ({ route }) => route,
    );
    await first.quit();
    const home = scratchFolder();
    const tunings = { [tuningKey]: { trim: 100, isSwapped: false, measurement: MEASUREMENT } };
    scratchFile('settings.json', { version: 1, tunings }, home);
    const { page, button, accessibilityViolations } = await openFile(ohosFile(continuous(0, 5000, 10, 0)), {
      rig,
      home,
    });
    await button('Details of DualSense').click();
    await button('Show the measurement…').click();
    await page.getByRole('img', { name: 'Strength by level' }).waitFor();
    expect(await page.getByRole('dialog').innerText()).toMatch(/starts at 20 %[^]*It did not move/);
    expect(await accessibilityViolations()).toEqual([]);
    await button('Done').click();

    const level = async () => (await rig.writes()).at(-1)?.left;
    await button('Loop').click();
    await button('Play').click();
    await expect.poll(level).toBeCloseTo(Math.sqrt(0.1), 1);
    await button('Details of DualSense').click();
    await page.getByLabel('Correct for its measured motors').uncheck();
    await expect.poll(level).toBeCloseTo(0.1, 2);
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
    await page.getByTestId('measured').waitFor({ state: 'detached' });
  });
});
