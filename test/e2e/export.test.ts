import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile, read, transient } from '../support/ohos';
import { isMoving, rigWith } from '../support/processes';
import { SAMPLES } from '../support/samples';

describe('the export dialog', { tags: ['rig'] }, () => {
  it('shows the loss, plays the result, and saves a file that a phone accepts', async () => {
    const rig = await rigWith(['ds4-usb']);
    const { page, button, title, answerDialog, accessibilityViolations } = await openApp({
      rig,
      args: [scratchFile('ios.ahap', SAMPLES.ahap('From iOS'))],
    });
    await expect.poll(title).toBe('ios.ahap');
    await page.getByText('DualShock 4').waitFor();
    await button('Export…').click();
    await page.getByLabel('Format').selectOption('web');
    await page.getByText('only on and off').waitFor();
    expect(await page.getByRole('dialog').innerText()).toMatch(/Largest strength error\s+7\d(\.\d+)? of 100/);
    await button('Feel the result').click();
    await expect
      .poll(async () => (await rig.writes()).filter(isMoving).map(({ left }) => left))
      .toEqual([0.7059, 0.7059]);
    expect(await accessibilityViolations()).toEqual([]);

    const filePath = join(scratchFolder(), 'out.json');
    await answerDialog('showSaveDialog', { filePath });
    await page.getByLabel('Format').selectOption('ohos');
    await button('Save…').click();
    await page.getByText('Exported out.json').waitFor();
    expect(read(readFileSync(filePath))).toMatchObject({
      deviceValid: true,
      effect: { description: 'From iOS' },
      figures: { events: 2 },
    });
  });
});

describe('a valid file that a phone plays differently', () => {
  const taps = Array.from({ length: 16 }, (_, index) => transient(10 + index * 10, 1));
  const bed = ohosFile(continuous(0, 900, 100, 0), ...taps);

  it('is felt as the phone plays it, until one click mends it', { tags: ['rig'] }, async () => {
    const rig = await rigWith(['ds4-usb']);
    const { page, button, accessibilityViolations } = await openFile(bed, { rig });
    await page.getByText('DualShock 4').waitFor();
    await page.getByText(/ends at 160 ms, 740 ms early/).waitFor();
    await page.getByLabel('Play as').selectOption('ohos');
    async function playedMs() {
      const before = (await rig.writes()).length;
      await button('Play').click();
      await page.getByText(/reports sent|Sent whole/).waitFor();
      const writes = (await rig.writes()).slice(before);
      return writes[writes.findLastIndex(isMoving) + 1].t_ms - writes.find(isMoving).t_ms;
    }
    const cutMs = await playedMs();
    expect(await accessibilityViolations()).toEqual([]);
    await button('Fit for OpenHarmony').click();
    await page.getByText('A phone accepts this', { exact: true }).waitFor();
    await page.getByText(/reports sent|Sent whole/).waitFor({ state: 'detached' });
    expect(await playedMs()).toBeGreaterThan(cutMs + 300);
  });

  it('keeps its events and its warning when it is saved', async () => {
    const { page, press, saved } = await openFile(bed);
    await page.getByRole('application').focus();
    await press('PageDown', 'ArrowDown');
    expect(await saved()).toHaveLength(17);
    await page.getByText('A phone accepts this, with warnings').waitFor();
  });

  it('is mended as HE if that is its format', async () => {
    const Event = {
      Type: 'transient',
      RelativeTime: 0,
      Index: 1,
      Parameters: { Intensity: 0.8, Frequency: 50 },
    };
    const { page, button, saved, answerQuestions } = await openFile(
      { Metadata: { Version: 1 }, Pattern: [{ Event }] },
      { name: 'old.he' },
    );
    await page.getByText(/starts no motor/).waitFor();
    await button('Fit for OpenHarmony').click();
    await page.getByText('A phone accepts this', { exact: true }).waitFor();
    await answerQuestions('Write over it');
    expect(await saved()).toMatchObject([{ side: 'both', intensity: 80 }]);
  });
});
