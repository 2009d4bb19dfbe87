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
  it('works from the keyboard', async () => {
    const { press, oneStep } = await openEvents(HILL, hum(600, 400, 50, 50));
    const fresh = async (...keys) => {
      await press('Escape', 'Escape', 'Home', ...keys);
      return oneStep();
    };
    expect(starts(await fresh(']', 'Shift+ArrowRight', 's'))).toEqual([100, 600, 200]);
    expect((await fresh('ControlOrMeta+a', 'j')).events).toMatchObject([{ startMs: 100, durationMs: 900 }]);
    expect(intensityAt(await fresh('PageUp', 'i'), 650)).toBe(25);
    expect(intensityAt(await fresh('o'), 950)).toBe(25);
    expect(starts(await fresh('PageUp', 'r'))).toEqual([100, 600, 1100, 1600, 2100]);
    expect((await fresh('ControlOrMeta+a', 'Alt+Shift+ArrowRight')).events[1]).toMatchObject({
      startMs: 656,
      durationMs: 444,
    });
    expect((await fresh(']', 'm', 'Enter')).markers).toEqual([{ timeMs: 100, name: 'Marker 1' }]);
    expect((await fresh('End', 'Shift+ArrowRight', 'e')).lengthMs).toBe(1100);
    const lifted = await fresh('PageDown', '.', '.', '.', '>', 'Shift+ArrowUp');
    expect([200, 300, 400].map((timeMs) => Math.round(intensityAt(lifted, timeMs)))).toEqual([80, 50, 50]);
    const drawn = await fresh('End', 'd', 'Shift+ArrowRight', 'Shift+ArrowUp', 'Shift+ArrowRight', 'Enter');
    expect([1001, 1150].map((timeMs) => intensityAt(drawn, timeMs))).toEqual([near(50), near(75)]);
  });

  it('works with the mouse', async () => {
    const { page, at, drag, button, oneStep, press } = await openEvents(HILL, tap(952, 50, 50));
    await page.mouse.click(...at(250, 'both', 20));
    await drag([280, 'both', 75], [420, 'both', 30]);
    await drag([300, 'both', 40], [330, 'both', 60]);
    const { curve } = (await oneStep()).events[0];
    expect(curve.map(({ timeMs, gain }) => [timeMs, gain * 80])).toEqual([
      [0, 0],
      [100, 80],
      [230, near(60)],
      [330, near(60)],
      [400, 0],
    ]);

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
    const drawn = await oneStep();
    expect([650, 700, 800].map((timeMs) => intensityAt(drawn, timeMs))).toEqual([
      near(50),
      near(90),
      near(55),
    ]);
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
    await press('Enter', 'Escape');
    expect(starts(await oneStep())).toEqual([0, 1030, 2060]);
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

describe('adding', () => {
  it('by double-click snaps, takes the height of the click, and leaves the playhead alone', async () => {
    const { page, at, stored, positionMs, field } = await openEvents(hum(700, 300, 80, 50));
    for (const timeMs of [101, 299, 501]) await page.mouse.dblclick(...at(timeMs, 'both', 65));
    await page.mouse.dblclick(...at(851, 'both', 30));
    const effect = await stored();
    expect([starts(effect), effect.events[1].intensity, await positionMs()]).toEqual([
      [700, 100, 300, 500],
      near(65),
      0,
    ]);
    const shown = await Promise.all(
      ['Time', 'Intensity', 'Frequency'].map((name) => field(`${name} of point 2`).inputValue()),
    );
    expect(shown.map(Number)).toEqual([850, near(30), 50]);
  });

  it('by key makes no twin of a tap or of a point', async () => {
    const { press, stored } = await openEvents(HILL);
    await press('t', 't', ']', ']', ']', 'p', 'p');
    const effect = await stored();
    expect([starts(effect), effect.events[0]]).toEqual([[100, 0, 48], HILL]);
  });
});

it('gives the keys back to the chart after Repeat', async () => {
  const { page, button, field, press, saved } = await openFile();
  await button('Repeat').click();
  await field('Copies to add').fill('2');
  await press('Enter');
  await expect.poll(() => page.evaluate('document.activeElement.id')).toBe('timeline');
  expect(await saved()).toHaveLength(6);
});

it('plays a preview once, and turns Loop on again afterwards', async () => {
  const { button, presetRow, tab } = await openFile();
  const isLooping = () => button('Loop').getAttribute('aria-pressed');
  await button('Loop').click();
  await presetRow('Soft').click();
  await expect.poll(isLooping).toBe('false');
  await tab('effect.json').click();
  await expect.poll(isLooping).toBe('true');
});
