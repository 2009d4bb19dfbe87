import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Signal } from '../../common/effect/signal';
import { hum, shape, tap } from '../../resources/presets/notation';
import { openFile } from '../support/app';
import { read } from '../support/ohos';
import { timelineOf } from '../support/timeline';

const HILL = shape(100, 80, 50, [
  [0, 0],
  [100, 1],
  [200, 0.5],
  [300, 0.5],
  [400, 0],
]);
const near = (value) => expect.closeTo(value, -0.7);
const starts = ({ events }) => events.map(({ startMs }) => startMs);
const intensityAt = (effect, timeMs) => new Signal(effect).at(timeMs).left.intensity;

/** A preset file, which holds whatever a tool makes. `oneStep` gives the result, and checks that one Undo takes it back. */
async function openEvents(...events) {
  const lab = await openFile({ format: 'haptic-lab-preset', version: 1, events });
  const stored = () => lab.saved().then(() => read(readFileSync(lab.path)).effect);
  async function oneStep() {
    await lab.edited.waitFor();
    const result = await stored();
    await lab.press('ControlOrMeta+z');
    await lab.edited.waitFor();
    expect(await stored()).toEqual({ events });
    return result;
  }
  return { ...lab, ...(await timelineOf(lab.page)), stored, oneStep };
}

describe('each tool, as one step', () => {
  it('works from its handle: stretching, the end and the pen', async () => {
    const { page, at, drag, button, oneStep, press } = await openEvents(HILL, tap(952, 50, 50));
    await press('ControlOrMeta+a');
    await page.getByTestId('stretch-fromMs').hover();
    await page.mouse.down();
    await page.mouse.move(at(526, 'both', 0)[0] - 6, at(0, 'both', 50)[1], { steps: 3 });
    await page.mouse.up();
    expect((await oneStep()).events).toMatchObject([
      { startMs: near(526), durationMs: near(200) },
      { startMs: 952 },
    ]);

    await drag([996, 'strip'], [1046, 'strip']);
    expect((await oneStep()).lengthMs).toBe(1050);

    await button('Draw').click();
    await drag([600, 'both', 10], [700, 'both', 90], [900, 'both', 20]);
    expect(intensityAt(await oneStep(), 700)).toEqual(near(90));
  });

  it('works from its panel, and from the context menu', async () => {
    const { page, at, button, field, oneStep, press, accessibilityViolations } = await openEvents(
      hum(0, 1000, 100, 50),
    );
    await button('Fade').click();
    await field('Length of the fade in ms').fill('600');
    await page.getByLabel('Easing').selectOption('gentle');
    await button('Fade in').click();
    expect(await accessibilityViolations()).toEqual([]);
    await press('Escape');
    expect(intensityAt(await oneStep(), 300)).toBe(25);

    await page.mouse.click(...at(400, 'both', 50), { button: 'right' });
    await page.getByRole('menuitem', { name: 'Split Here' }).click();
    expect(starts(await oneStep())).toEqual([0, 400]);

    await press('PageDown', 'Shift+F10');
    await page.getByRole('menuitemcheckbox', { name: 'On the Right' }).press('Enter');
    expect((await oneStep()).events[0].side).toBe('right');

    await button('Repeat').click();
    await field('Copies to add').fill('2');
    await field('Gap between them, in ms').fill('30');
    await press('Enter');
    // The keys go back to the chart.
    await expect.poll(() => page.evaluate('document.activeElement.id')).toBe('timeline');
    expect(starts(await oneStep())).toEqual([0, 1030, 2060]);

    await button('Transform').click();
    await button('Apply: Scale strength').click();
    expect((await oneStep()).events[0].intensity).toBe(80);
  });
});

describe('markers', () => {
  it('are named on the ruler, as plain text, moved there, and attract events', async () => {
    const { page, drag, seek, press, button, stored, accessibilityViolations } = await openEvents(
      hum(0, 100, 60, 50),
      tap(952, 50, 50),
    );
    await seek(300);
    await press('m');
    await page.getByLabel('Name of the marker').waitFor();
    await page.keyboard.type('<b>Hit</b>');
    await press('Enter');
    await button('<b>Hit</b>').focus();
    await press('Shift+ArrowRight', 'ArrowRight', 'ArrowRight');
    await drag([50, 'both', 20], [366, 'both', 20]);
    expect(await accessibilityViolations()).toEqual([]);
    const effect = await stored();
    expect([effect.markers, starts(effect)]).toEqual([[{ timeMs: 312, name: '<b>Hit</b>' }], [312, 952]]);
  });
});
