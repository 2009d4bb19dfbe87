import { expect, it } from 'vitest';
import { parsePhoneList } from '../../../main/backends/adb/listed-phones';

it.each([
  ['R5CT20ABCDE', '            ', 'device', ' usb:1-2 product:a model:A_1 device:a'],
  ['adb-R5CT-x1 (2)._adb-tls-connect._tcp', ' ', 'device', ' product:a model:A_1 device:a'],
  ['adb-R5CT-x1 (2)._adb-tls-connect._tcp', ' ', 'offline', ''],
  ['(no serial number)', '     ', 'unauthorized', ' usb:1-2'],
  [
    'R5CT20ABCDE',
    ' ',
    'no permissions',
    ' (missing udev rules? user is in the plugdev group); see [url] usb:1-2',
  ],
  ['R5CT20ABCDE', ' ', 'napping', ' usb:1-2'],
])('reads the serial %s, then "%s", then the state %s', (serial, gap, state, details) => {
  expect(parsePhoneList(`${serial}${gap}${state}${details} transport_id:7\n`)).toMatchObject([
    { serial, state, transportId: 7 },
  ]);
});
