import { fork } from 'node:child_process';
import { createBirpc } from 'birpc';
import { t } from '../../../common/language/translate';
import type { HelperCalls, HidDevice, NodeHid } from './node-hid';

/**
 * A fresh node-hid, in a process of its own. All threads of a process share one lock for listing and opening,
 * so after a device has hung with that lock held, only another process can reach the other pads.
 */
export async function startHelper(): Promise<NodeHid> {
  const child = fork(new URL('hid-helper.js', import.meta.url), {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const helper = createBirpc<HelperCalls>(
    {},
    {
      post: (message: object) => child.send(message),
      on: (listener) => child.on('message', listener),
      // Its callers each have their own patience.
      timeout: -1,
    },
  );
  child.on('error', (error) => helper.$close(error));
  child.on('exit', () => helper.$close(new Error(t`its helper process ended`)));
  child.unref();
  child.channel?.unref();

  function deviceNumbered(number: number): HidDevice {
    const relay =
      <Result>(method: keyof HidDevice) =>
      (...input: unknown[]): Promise<Result> =>
        helper.use(number, method, input) as Promise<Result>;
    return {
      write: relay('write'),
      read: relay('read'),
      getFeatureReport: relay('getFeatureReport'),
      sendFeatureReport: relay('sendFeatureReport'),
      close: relay('close'),
    };
  }

  await helper.greet();
  return {
    devicesAsync: (vendorId, productId) => helper.list(vendorId, productId),
    HIDAsync: { open: (path, options) => helper.open(path, options).then(deviceNumbered) },
  };
}
