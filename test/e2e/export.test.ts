import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { read } from '../support/ohos';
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
