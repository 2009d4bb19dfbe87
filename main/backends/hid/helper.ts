// The helper process's own program. See start-helper.ts.
import { createBirpc } from 'birpc';
import nodeHid from 'node-hid';
import type { HelperCalls, HidDevice } from './node-hid';

const devices = new Map<number, HidDevice>();
let opened = 0;

const calls: HelperCalls = {
  greet: () => undefined,
  list: (vendorId, productId) => nodeHid.devicesAsync(vendorId, productId),
  async open(path, options) {
    const device = await nodeHid.HIDAsync.open(path, options);
    opened++;
    devices.set(opened, device);
    return opened;
  },
  use(number, method, input) {
    const device = devices.get(number);
    if (!device) throw new Error('the device is closed');
    if (method === 'close') devices.delete(number);
    return Reflect.apply(device[method], device, input) as Promise<unknown>;
  },
};

createBirpc(calls, {
  post: (message: object) => process.send?.(message),
  on: (listener) => process.on('message', listener),
});

// A terminal signals the whole group, and the parent still needs us to stop the motors.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']) process.on(signal, () => undefined);
// A plain exit would wait for a call that hangs.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
