import { describe, expect, it, onTestFinished } from 'vitest';
import { openFile } from '../support/app';
import { ohosFile } from '../support/ohos';
import { isMoving, rigWith } from '../support/processes';
import { moveRealPointer, parkRealPointer } from '../support/real-pointer';
import { timelineOf } from '../support/timeline';

describe('the timeline', () => {
  it('moves, resizes, sets intensity and shapes a curve with the mouse, one undo step for each', async () => {
    const { page, button, saved, accessibilityViolations } = await openFile();
    await button('Left and right lanes').click();
    const { at, drag } = await timelineOf(page);
    await drag([250, 'right', 20], [350, 'left', 20]);
    await drag([500, 'left', 20], [600, 'left', 20]);
    await drag([300, 'left', 60], [300, 'left', 90]);
    await page.mouse.dblclick(...at(400, 'left', 30));
    await drag([400, 'left', 30], [450, 'left', 45]);
    await drag([450, 'frequency', 0], [450, 'frequency', 40]);
    expect(await accessibilityViolations()).toEqual([]);
    const [event] = await saved();
    expect(event).toMatchObject({
      startMs: 200,
      durationMs: 400,
      side: 'left',
      intensity: expect.closeTo(90, -0.7),
    });
    expect(event.curve).toContainEqual({
      timeMs: 250,
      gain: expect.closeTo(0.5, 1),
      frequencyShift: expect.closeTo(40, -0.7),
    });

    for (let step = 0; step < 6; step++) await page.keyboard.press('ControlOrMeta+z');
    expect((await saved())[0]).toEqual({
      type: 'continuous',
      startMs: 100,
      durationMs: 300,
      intensity: 60,
      frequency: 0,
      side: 'both',
    });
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

  it('selects by box, and copies, pastes, duplicates, transforms and deletes', async () => {
    const { page, button, saved } = await openFile();
    const { at, drag } = await timelineOf(page);
    await drag([50, 'both', 95], [1000, 'both', 30]);
    await page.getByRole('heading', { name: '2 events' }).waitFor();
    await button('Transform').click();
    await button('Apply: Scale strength').click();
    await page.keyboard.press('Escape');
    await page.mouse.click(...at(250, 'both', 20));
    for (const key of ['ControlOrMeta+c', 'ControlOrMeta+d', 'ControlOrMeta+v'])
      await page.keyboard.press(key);
    await page.mouse.click(...at(960, 'both', 20));
    await page.keyboard.press('Delete');
    expect((await saved()).map(({ startMs, intensity }) => [startMs, intensity])).toEqual([
      [0, 48],
      [100, 48],
      [400, 48],
    ]);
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

  it('inserts a preset at the playhead of the tab that was shown before its preview, or where it is dropped', async () => {
    const { page, button, presetRow, title, saved } = await openFile();
    const { at, seek } = await timelineOf(page);
    await seek(500);
    await presetRow('Sharp').click();
    await expect.poll(title).toBe('Sharp');
    await button('Insert at the playhead').click();
    await page.getByRole('heading', { name: 'Continuous event' }).waitFor();

    await presetRow('Hard').hover();
    await page.mouse.down();
    await page.mouse.move(...at(700, 'both', 50), { steps: 4 });
    await page.mouse.up();
    await page.getByText('4 / 128').waitFor();
    expect((await saved()).map(({ startMs }) => startMs)).toEqual([100, 500, 700, 952]);
  });
});

describe('feeling an edit', { tags: ['rig'] }, () => {
  it('plays an event when its drag ends, and a looping range with the edit in it', async () => {
    const rig = await rigWith(['ds4-usb']);
    const { page, button, field, menu } = await openFile(undefined, { rig });
    await page.getByText('DualShock 4').waitFor();
    const levels = async () => (await rig.writes()).filter(isMoving).map(({ left }) => left);
    await (await timelineOf(page)).drag([250, 'both', 20], [350, 'both', 20]);
    await expect.poll(levels).toEqual([0.6]);

    await menu('Loop the Selection');
    await button('Play').click();
    await field('Intensity').fill('20');
    await page.keyboard.press('Enter');
    await expect.poll(async () => (await levels()).at(-1)).toBe(0.2);
    expect(new Set(await levels())).toEqual(new Set([0.6, 0.2]));
  });
});

describe('the JSON pane', () => {
  it('offers back half-typed text that an edit on the chart replaced, and no stale Undo', async () => {
    const { page, button, field } = await openFile();
    await page.getByRole('tab', { name: 'JSON', exact: true }).click();
    await page.locator('.cm-line', { hasText: '"Duration": 300' }).click();
    await page.keyboard.press('End');
    await page.keyboard.type('oops');
    await page.getByText('the effect stays as it was').waitFor();
    await button('Add transient').click();
    await button('Bring it back').click();
    await page.locator('.cm-line', { hasText: 'oops' }).waitFor();

    await page.getByRole('tab', { name: 'Inspector' }).click();
    await button('Add continuous').click();
    await field('Duration').fill('6000');
    await page.keyboard.press('Enter');
    await button('Fit for OpenHarmony').click();
    await page.getByText(/^Fitted/).waitFor();
    await button('Add transient').click();
    expect(await page.getByText(/^Fitted/).count()).toBe(0);
  });

  it('follows the timeline both ways, and half-typed text destroys nothing', async () => {
    const { page, button, field, saved, accessibilityViolations } = await openFile();
    const [json, inspector] = ['JSON', 'Inspector'].map((name) =>
      page.getByRole('tab', { name, exact: true }),
    );
    await json.click();
    await page.locator('.cm-line', { hasText: '"Duration": 300' }).click();
    await page.keyboard.press('End');
    for (const key of ['ArrowLeft', 'Backspace', 'Backspace', 'Backspace']) await page.keyboard.press(key);
    await page.getByText('the effect stays as it was').waitFor();
    expect([
      await page.locator('.cm-lintRange-error, .cm-lintPoint').count(),
      await page.getByText('2 / 128').count(),
    ]).toEqual([1, 1]);
    await page.keyboard.type('6000');
    await page.locator('.cm-lintRange-error', { hasText: '6000' }).waitFor();
    expect(await accessibilityViolations()).toEqual([]);

    await inspector.click();
    await button('Next event').click();
    await page.getByRole('button', { name: /6000 is over the limit/ }).click();
    expect(await field('Duration').inputValue()).toBe('6000');
    await field('Intensity').fill('33');
    await json.click();
    await page.locator('.cm-selected-event', { hasText: '33' }).first().waitFor();

    await button('Fit for OpenHarmony').click();
    await page.getByText('A phone accepts this').waitFor();
    expect((await saved()).map(({ durationMs }) => durationMs)).toEqual([5000, undefined, 1000]);
    await page.getByRole('group', { name: 'Editing' }).getByRole('button', { name: 'Undo' }).click();
    await page.getByText('A phone refuses this').waitFor();
  });
});
