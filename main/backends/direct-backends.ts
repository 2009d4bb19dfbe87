import type { Backend } from './backend';
import { evdevBackend } from './evdev/evdev-backend';
import { HidBackend } from './hid/hid-backend';
import type { NodeHid } from './hid/node-hid';
import { XInputBackend } from './xinput/xinput-backend';

async function loadNodeHid(): Promise<NodeHid> {
  const { default: nodeHid } = await import('node-hid');
  // The binary loads at the first call, not at the import.
  nodeHid.getHidapiVersion();
  return nodeHid;
}

/** This system's routes that need no window, the best first, less those that the user has switched off. */
export function directBackends(): Backend[] {
  const backends: Backend[] = [new HidBackend(loadNodeHid)];
  if (process.platform === 'win32') backends.push(new XInputBackend());
  if (process.platform === 'linux') backends.push(evdevBackend);
  const routesOff = (process.env.HAPTIC_LAB_ROUTES_OFF ?? '').toLowerCase().split(/[\s,]+/);
  return backends.filter(({ route }) => !routesOff.includes(route));
}
