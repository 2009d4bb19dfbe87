import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { isRumbling, rigWith } from '../support/processes';

const inMain = (action) => (lab) => void lab.app.evaluate(action).catch(() => {});

describe('the last report to a pad is a stop', { tags: ['rig'] }, () => {
  it.each(
    Object.entries({
      Stop: ({ button }) => button('Stop').click(),
      'closing the window': inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
      quitting: inMain(({ app }) => app.quit()),
      suspend: inMain(({ powerMonitor }) => void powerMonitor.emit('suspend')),
      'a renderer crash': inMain(
        ({ BrowserWindow }) =>
          void process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL'),
      ),
      'an uncaught exception': inMain(({ dialog }) => {
        dialog.showMessageBox = async () => ({ response: 0 });
        setTimeout(() => {
          throw new Error('oops');
        });
      }),
      SIGINT: inMain(() => void process.kill(process.pid, 'SIGINT')),
      SIGTERM: inMain(() => void process.kill(process.pid, 'SIGTERM')),
    }),
  )('after %s', async (_, act) => {
    const rig = await rigWith(['dualsense-usb']);
    const lab = await openApp({ rig });
    await lab.page.getByText('DualSense').waitFor();
    await lab.playTimed(600_000);
    await expect.poll(() => isRumbling(rig)).toBe(true);
    await act(lab);
    await expect.poll(() => isRumbling(rig)).toBe(false);
  });
});
