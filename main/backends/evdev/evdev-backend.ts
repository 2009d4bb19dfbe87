import { HEAVY_AND_LIGHT } from '../../../common/device';
import { phrase, t } from '../../../common/language/translate';
import { messageOf } from '../../../common/text';
import { koffiFault } from '../../native/koffi';
import { isDenied } from '../access';
import { type Backend, type FoundPad, identityOf, type Output } from '../backend';
import { modelOf } from '../hid/models';
import { XBOX_BLUETOOTH_GAP_MS, xboxModelOf } from '../xbox-products';
import { EVDEV_RESEND_MS, EvdevOutput } from './evdev-output';
import { findRumblingNodes, type InputNode } from './input-nodes';

/** An Xbox 360 pad takes a USB report every 8 ms, and its driver keeps only the newest level. */
const USB_GAP_MS = 10;
const NO_PERMISSION = phrase`You have no permission to use it. Log in at this machine itself, or join the group "input", which can also read keyboards.`;

function gapOf({ product, bus }: InputNode): number {
  const known = bus && modelOf(product)?.profile(bus).gapMs;
  return known ?? (bus === 'usb' ? USB_GAP_MS : XBOX_BLUETOOTH_GAP_MS);
}

async function open(path: string): Promise<Output> {
  const fault = isDenied(path) ? NO_PERMISSION.text : koffiFault();
  if (fault) throw new Error(fault);
  return EvdevOutput.open(path).catch((error: unknown) => {
    throw new Error(t`It could not be opened (${messageOf(error)}). Reconnect it.`, { cause: error });
  });
}

/** An adapter with several sockets is one device with a node for each. */
function placeOf(node: InputNode, nodes: InputNode[]): string {
  const deviceOf = ({ hidrawPath, port, path }: InputNode): string => hidrawPath ?? port ?? path;
  const isShared = nodes.some((other) => other !== node && deviceOf(other) === deviceOf(node));
  return isShared ? node.path : deviceOf(node);
}

function padOf(node: InputNode, nodes: InputNode[]): FoundPad {
  const { path, product } = node;
  const name = modelOf(product)?.name ?? xboxModelOf(product)?.name ?? (node.name || 'Gamepad');
  const isInputDenied = isDenied(path);
  return {
    description: {
      name,
      route: 'evdev',
      transport: node.bus ?? 'evdev',
      profile: { motors: HEAVY_AND_LIGHT, gapMs: gapOf(node), resendMs: EVDEV_RESEND_MS },
      product,
      fault: isInputDenied ? NO_PERMISSION.text : koffiFault(),
      isInputDenied,
    },
    identity: identityOf(name, node.serialNumber),
    gamepadApiName: node.usbName ?? node.name,
    place: placeOf(node, nodes),
    address: path,
    open: () => open(path),
  };
}

/** Every pad that Linux itself can rumble, which includes wired Xbox pads. */
export const evdevBackend: Backend = {
  route: 'evdev',
  async list() {
    const nodes = await findRumblingNodes();
    return { pads: nodes.map((node) => padOf(node, nodes)), faults: [] };
  },
};
