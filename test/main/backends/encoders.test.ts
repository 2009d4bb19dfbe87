import { describe, expect, it } from 'vitest';
import { dualSenseReport, RELEASE_BODY, rumbleBody } from '../../../main/backends/hid/dualsense';
import { dualShock4Report } from '../../../main/backends/hid/dualshock4';
import { padded } from '../../../main/backends/hid/pad-model';
import { signForBluetooth } from '../../../main/backends/hid/sony';
import { hasShared, padVectors } from '../../support/shared';

const ENCODERS = {
  'dualsense rumble': (input, transport) =>
    dualSenseReport(rumbleBody(input, input.mode), transport, input.seq),
  'dualsense release': (input, transport) => dualSenseReport(RELEASE_BODY, transport, input.seq),
  'dualshock4 rumble': dualShock4Report,
};

describe.skipIf(!hasShared)('the encoders', () => {
  const { vectors, sonyCrc } = padVectors();

  it.each(Object.keys(ENCODERS))('match the vectors for %s', (name) => {
    const rows = vectors.filter(({ pad, kind }) => `${pad} ${kind}` === name);
    const encoded = rows.map(({ input, transport }) =>
      ENCODERS[name](input, transport === 'bt' ? 'bluetooth' : 'usb').toString('hex'),
    );
    expect(encoded).toEqual(rows.map(({ hex }) => hex));
    expect(rows.length).toBeGreaterThan(0);
  });

  it("match Sony's checksums", () => {
    const signed = sonyCrc.map(({ bytes0to73 }) =>
      signForBluetooth(padded(78, Buffer.from(bytes0to73, 'hex'))).toString('hex', 74),
    );
    expect(signed).toEqual(sonyCrc.map(({ bytes74to77 }) => bytes74to77));
  });
});
