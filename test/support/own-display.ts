import { beforeAll } from 'vitest';
import { startXvfb } from '../../scripts/setup/display.js';
import { parkRealPointer } from './real-pointer';

// On a shared display, a window that opens or closes takes the focus and the pointer from another test's.
beforeAll(async () => {
  if (process.platform !== 'linux') return undefined;
  const xvfb = await startXvfb();
  process.env.DISPLAY = xvfb.display;
  delete process.env.WAYLAND_DISPLAY;
  parkRealPointer();
  return xvfb.stop;
});
