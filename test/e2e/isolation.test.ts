import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile } from '../support/files';
import { ohosFile } from '../support/ohos';
import { ROOT } from '../support/shared';

describe('the renderer', () => {
  it('has no Node, runs no inline script, and opens no other page', async () => {
    const { app, page } = await openApp();
    expect(await page.evaluate('[typeof require, typeof process, typeof Buffer, typeof module]')).toEqual(
      Array(4).fill('undefined'),
    );
    expect(
      await app.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
      ),
    ).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    await page.evaluate(
      `document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))`,
    );
    expect(await page.evaluate(`[window.ran, window.open('app://haptic-lab/index.html')]`)).toEqual([
      undefined,
      null,
    ]);
    const refused = app.evaluate(
      ({ BrowserWindow }) =>
        new Promise((resolve) => {
          const { webContents } = BrowserWindow.getAllWindows()[0];
          webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
          void webContents.executeJavaScript(`location.href = 'app://haptic-lab/other.html'`);
        }),
    );
    expect(await refused).toBe(true);
  });

  it('is refused a malformed request, an unknown one, and a path that the user did not choose', async () => {
    const { page } = await openApp();
    const ask = (...message) =>
      page.evaluate(
        (message) =>
          globalThis.lab.request(...message).then(
            () => 'done',
            (error) => error.message,
          ),
        message,
      );
    expect(await ask('play-bar:seek', 10)).toBe('done');
    expect(await ask('play-bar:seek', '10')).toMatch(/^Refused a malformed play-bar:seek/);
    expect(
      await ask('play-bar:load', {
        events: [{ type: 'transient', startMs: 0, intensity: 900, frequency: 0, side: 'both' }],
      }),
    ).toMatch(/malformed/);
    expect(await ask('constructor')).toBe('Refused an unknown request');
    expect(await ask('disk:read', scratchFile('private.json', ohosFile()))).toMatch(/did not choose/);
  });

  it('is the only page that main answers', async () => {
    const { app } = await openApp();
    const answer = await app.evaluate(
      async ({ BrowserWindow }, preload) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload } });
        await other.loadURL('data:text/html,other');
        return other.webContents.executeJavaScript(
          `lab.request('play-bar:play').catch((error) => error.message)`,
        );
      },
      join(ROOT, 'out/preload/index.cjs'),
    );
    expect(answer).toMatch(/not the lab/);
  });
});
