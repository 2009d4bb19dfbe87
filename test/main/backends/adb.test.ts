import { describe, expect, it } from 'vitest';
import { parsePhoneList, faultOfState } from '../../../main/backends/adb/listed-phones';
import { refusalInHistory } from '../../../main/backends/adb/refusals';

describe('what adb and Android print', () => {
  it('is read for a phone without permission, which only USB can show', () => {
    const [phone] = parsePhoneList(
      '0123ABCD               no permissions (missing udev rules? user is in the plugdev group); see [http://developer.android.com/tools/device.html] usb:1-2 transport_id:7\n',
    );
    expect([phone.transportId, faultOfState(phone.state)]).toEqual([7, expect.stringContaining('udev')]);
  });

  it("gives a vibration's own status from a history in blocks", () => {
    const dump = ['ignored_for_settings', 'finished']
      .map(
        (status, index) => `Vibration:\n  status = ${status}\n  callerInfo = CallerInfo{reason=tag${index}}`,
      )
      .join('\n');
    expect(refusalInHistory(dump, 'tag0')).toContain('ignored_for_settings');
    expect(refusalInHistory(dump, 'tag1')).toBeUndefined();
  });
});
