import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { isMoving, isRumbling, rigWith } from '../support/processes';

const FOR_EVER_MS = 600_000;

/** With the direct route off, Chromium's own Gamepad API is all that reaches the wired Xbox pads. */
async function labWithPads(count = 1) {
  const rig = await rigWith(Array(count).fill('xbox-wired'));
  const lab = await openApp({ rig, env: { HAPTIC_LAB_ROUTES_OFF: 'evdev' } });
  const rows = lab.page.getByRole('region', { name: 'Devices' }).getByText('Xbox 360 Controller');
  const unasked = await rig.log();
  await lab.button('Find other gamepads').click();
  // A press counts only once Chromium has seen the button up.
  const pressUntilListed = () =>
    expect.poll(() => rig.press(0).then(() => rows.count()), { interval: 500 }).toBe(count);
  await pressUntilListed();
  const pidOf = (file) =>
    lab.app.evaluate(
      ({ webContents }, file) =>
        webContents
          .getAllWebContents()
          .find((page) => page.getURL().endsWith(file))
          .getOSProcessId(),
      file,
    );
  async function rumble(pad = 0) {
    await rows.nth(pad).click();
    await lab.playTimed(FOR_EVER_MS);
    await expect.poll(() => isRumbling(rig, pad)).toBe(true);
  }
  /** Chromium's effects run out after 5 s, and closing erases them, so only this cause shows a stop of ours. */
  const expectStop = async (pad = 0) => {
    const afterLastMove = async () => {
      const writes = await rig.writes(pad);
      return writes[writes.findLastIndex(isMoving) + 1];
    };
    await expect.poll(afterLastMove).toMatchObject({ cause: 'stop', left: 0, right: 0 });
  };
  return { ...lab, rig, rows, unasked, pressUntilListed, pidOf, rumble, expectStop };
}

describe("a pad through Chromium's Gamepad API", { tags: ['rig'] }, () => {
  it('is opened only when asked for, plays, is stopped twice, and the choice is remembered', async () => {
    const { rig, page, unasked, playTimed, home, button, rumble, expectStop } = await labWithPads();
    expect(unasked).toEqual([]);
    await playTimed(400);
    await page.getByText(/reports sent|Sent whole/).waitFor();
    await expect
      .poll(async () => (await rig.writes()).slice(-2).map(({ cause }) => cause))
      .toEqual(['stop', 'stop']);
    const writes = await rig.writes();
    expect(writes[0]).toMatchObject({ left: 0.7059, right: 0.7059 });
    expect(JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8')).findsOtherGamepads).toBe(true);

    await rumble();
    await button('Stop finding others').click();
    await expectStop();
  });

  it("goes on while the window's page is frozen, and is stopped when that crashes", async () => {
    const { rig, pidOf, rumble, expectStop } = await labWithPads();
    await rumble();
    const pid = await pidOf('index.html');
    process.kill(pid, 'SIGSTOP');
    const before = (await rig.writes()).length;
    await expect.poll(async () => (await rig.writes()).length).toBeGreaterThan(before + 10);
    process.kill(pid, 'SIGKILL');
    await expectStop();
  });

  it('gets no stale report after its own page was frozen', async () => {
    const { rig, page, pidOf, rumble, expectStop } = await labWithPads();
    await rumble();
    const pid = await pidOf('gamepads.html');
    process.kill(pid, 'SIGSTOP');
    await page.getByText('does not answer').first().waitFor();
    const before = (await rig.writes()).length;
    process.kill(pid, 'SIGCONT');
    await expect.poll(async () => (await rig.writes()).at(-1).cause).toBe('stop');
    expect((await rig.writes()).slice(before).some(isMoving)).toBe(false);
    await rumble();
    await page.keyboard.press('Escape');
    await expectStop();
  });

  it('is stopped at the next button press if its own page crashes, which the user is told', async () => {
    const { rig, page, pidOf, rumble, pressUntilListed } = await labWithPads();
    await rumble();
    process.kill(await pidOf('gamepads.html'), 'SIGKILL');
    await page.getByText('If it is still rumbling, press any button').waitFor();
    await pressUntilListed();
    await expect.poll(async () => (await rig.writes()).at(-1).cause).toBe('stop');
  });

  it('plays on when its twin is unplugged', async () => {
    const { rig, rows, page, rumble } = await labWithPads(2);
    await rumble(1);
    await rig.unplug(0);
    await expect.poll(() => rows.count()).toBe(1);
    const before = (await rig.writes(1)).length;
    await expect
      .poll(async () => (await rig.writes(1)).slice(before).filter(isMoving).length)
      .toBeGreaterThan(3);
    expect([await isRumbling(rig, 1), await page.getByText('was disconnected').count()]).toEqual([true, 0]);
  });

  it.each(
    Object.entries({
      'closing the window': ({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()
          .find((window) => window.isVisible())
          .close(),
      quitting: ({ app }) => app.quit(),
      SIGTERM: () => void process.kill(process.pid, 'SIGTERM'),
    }),
  )('gets our stop on %s, and the app ends', async (_, end) => {
    const { app, rumble, expectStop, exited } = await labWithPads();
    await rumble();
    void app.evaluate(end).catch(() => {});
    await exited;
    await expectStop();
  });
});
