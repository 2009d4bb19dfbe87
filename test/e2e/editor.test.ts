import { describe, expect, it, onTestFinished } from 'vitest';
import { hum } from '../../resources/presets/notation';
import { openFile } from '../support/app';
import { ohosFile } from '../support/ohos';
import { moveRealPointer, parkRealPointer } from '../support/real-pointer';
import { timelineOf } from '../support/timeline';

describe('the timeline', () => {
  it('moves an event and shapes its curve with the mouse, one undo step for each', async () => {
    const { page, saved, field, press, accessibilityViolations } = await openFile();
    const { at, drag } = await timelineOf(page);
    await drag([250, 'both', 20], [350, 'both', 20]);
    await page.mouse.dblclick(...at(400, 'both', 30));
    expect(await field('Time of point 2').inputValue()).toBe('400');
    expect(await accessibilityViolations()).toEqual([]);
    const [event] = await saved();
    expect(event.startMs).toBe(200);
    expect(event.curve).toContainEqual({ timeMs: 200, gain: expect.closeTo(0.5, 1), frequencyShift: 0 });

    await press('ControlOrMeta+z', 'ControlOrMeta+z');
    expect((await saved())[0]).toEqual(hum(100, 300, 60, 0));
  });

  it(
    "ends a drag where it is released, wherever the system's pointer is reported meanwhile",
    { tags: ['linux'] },
    async () => {
      const { page, saved } = await openFile();
      const { at } = await timelineOf(page);
      await page.mouse.move(...at(250, 'both', 20));
      await page.mouse.down();
      await page.mouse.move(...at(350, 'both', 20), { steps: 4 });
      await page.evaluate(
        `addEventListener('pointermove', ({ buttons }) => (window.hasStrayed ||= buttons === 0))`,
      );
      const [left, top] = await page.evaluate('[screenX, screenY + outerHeight - innerHeight]');
      const [x, y] = at(600, 'both', 20);
      moveRealPointer(left + x, top + y);
      onTestFinished(parkRealPointer);
      await page.waitForFunction(() => globalThis.hasStrayed);
      await page.mouse.up();
      expect((await saved())[0].startMs).toBe(200);
    },
  );

  it('takes what is still being typed before it selects another event, and deletes what was just added', async () => {
    const { page, button, field, saved } = await openFile();
    const { at } = await timelineOf(page);
    await page.mouse.click(...at(250, 'both', 20));
    await field('Intensity').fill('33');
    await page.mouse.click(...at(960, 'both', 20));
    await button('Add transient').click();
    await page.keyboard.press('Delete');
    expect((await saved()).map(({ intensity }) => intensity)).toEqual([33, 50]);
  });

  it('selects by box, and takes the keys of the clipboard', async () => {
    const { page, press, saved } = await openFile();
    await (await timelineOf(page)).drag([50, 'both', 95], [600, 'both', 30]);
    await page.getByRole('heading', { name: 'Continuous event' }).waitFor();
    await press('ControlOrMeta+c', 'ControlOrMeta+d', 'ControlOrMeta+v');
    expect((await saved()).map(({ startMs }) => startMs)).toEqual([0, 100, 400, 952]);
  });

  it('can be edited with the keyboard alone', async () => {
    const { page, field, saved } = await openFile(ohosFile());
    await page.getByRole('application').focus();
    for (const key of [
      'c',
      'Shift+ArrowRight',
      'ArrowDown',
      'Alt+Shift+ArrowUp',
      'Alt+ArrowLeft',
      't',
      'PageDown',
    ])
      await page.keyboard.press(key);
    await field('Start').fill('25');
    await page.keyboard.press('Enter');
    await field('Frequency').fill('999');
    expect(await saved()).toMatchObject([
      { type: 'transient', startMs: 0 },
      { startMs: 25, durationMs: 199, intensity: 79, frequency: 100 },
    ]);
  });

  it('takes a preset where it is dropped', async () => {
    const { page, presetRow, saved } = await openFile();
    const { at } = await timelineOf(page);
    await presetRow('Hard').hover();
    await page.mouse.down();
    await page.mouse.move(...at(700, 'both', 50), { steps: 4 });
    await page.mouse.up();
    await page.getByText('3 / 128').waitFor();
    expect((await saved()).map(({ startMs }) => startMs)).toEqual([100, 700, 952]);
  });
});

describe('the JSON pane', () => {
  it('follows the timeline both ways, and half-typed text destroys nothing', async () => {
    const { page, button, field, accessibilityViolations } = await openFile();
    const [json, inspector] = ['JSON', 'Inspector'].map((name) =>
      page.getByRole('tab', { name, exact: true }),
    );
    await json.click();
    await page.locator('.cm-line', { hasText: '"Duration": 300' }).click();
    await page.keyboard.press('End');
    for (const key of ['ArrowLeft', 'Backspace', 'Backspace', 'Backspace']) await page.keyboard.press(key);
    await page.getByText('the effect stays as it was').waitFor();
    await page.locator('.cm-lintRange-error, .cm-lintPoint').waitFor();
    expect(await page.getByText('2 / 128').count()).toBe(1);
    await page.keyboard.type('6000');
    await page.locator('.cm-lintRange-error', { hasText: '6000' }).waitFor();
    expect(await accessibilityViolations()).toEqual([]);

    await inspector.click();
    await button('Next event').click();
    await page.getByRole('button', { name: /6000 is over the limit/ }).click();
    await expect.poll(() => field('Duration').inputValue()).toBe('6000');
    await field('Intensity').fill('33');
    await json.click();
    await page.locator('.cm-selected-event', { hasText: '33' }).first().waitFor();

    await button('Fit for OpenHarmony').click();
    await page.getByText('A phone accepts this').waitFor();
    await page.getByRole('group', { name: 'Editing' }).getByRole('button', { name: 'Undo' }).click();
    await page.getByText('A phone refuses this').waitFor();
  });
});
