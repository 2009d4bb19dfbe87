import { t } from '../../../common/language/translate';

/** A line of the server's list. */
export interface ListedPhone {
  serial: string;
  /** Such as `device`, `unauthorized` or `offline`. */
  state: string;
  transportId: number;
  name: string;
}

/** A serial may hold spaces, as that of wireless debugging can, so the state is found by its name. */
const LINE =
  /^(?<serial>.+?)\s+(?<state>device|offline|unauthorized|authorizing|connecting|no permissions|bootloader|recovery|rescue|sideload|detached|host|unknown)\s.*\btransport_id:(?<transportId>\d+)/;
const LINE_OF_A_NEW_STATE = /^(?<serial>\S+)\s+(?<state>\S+).*\btransport_id:(?<transportId>\d+)/;

export function parsePhoneList(text: string): ListedPhone[] {
  return text.split('\n').flatMap((line) => {
    const { serial, state, transportId } = (LINE.exec(line) ?? LINE_OF_A_NEW_STATE.exec(line))?.groups ?? {};
    if (!serial) return [];
    const model = /\bmodel:(\w+)/.exec(line)?.[1].replaceAll('_', ' ');
    return { serial, state, transportId: Number(transportId), name: model ?? 'Android phone' };
  });
}

/** Why a phone in this state cannot be used, and the remedy. */
export function faultOfState(state: string): string | undefined {
  switch (state) {
    case 'device':
      return undefined;
    case 'unauthorized':
    case 'authorizing':
      return t`It is unauthorized. Unlock it, and allow USB debugging from this computer when it asks.`;
    case 'offline':
    case 'connecting':
      return t`It is offline. Reconnect it, or switch USB debugging off and on again.`;
    case 'no permissions':
      return t`adb has no permission to open it. Install udev rules for Android, such as Debian's android-sdk-platform-tools-common, and reconnect it.`;
    default:
      return t`It is in ${state} mode. Start Android on it.`;
  }
}
