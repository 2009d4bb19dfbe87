import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  dualSenseReport,
  RELEASE_BODY,
  rumbleBody,
  withTriggers,
} from '../../../main/backends/hid/dualsense';
import { dualShock4Report } from '../../../main/backends/hid/dualshock4';
import { eightBitDoReport } from '../../../main/backends/hid/eightbitdo';
import { padded } from '../../../main/backends/hid/pad-model';
import { signForBluetooth } from '../../../main/backends/hid/sony';
import { stadiaReport } from '../../../main/backends/hid/stadia';
import { steamControllerReport, steamDeckReport } from '../../../main/backends/hid/steam';
import {
  amplitudeCode,
  bandBytes,
  SILENCE,
  subcommandReport,
  switchRumbleReport,
  toneBytes,
  usbCommandReport,
} from '../../../main/backends/hid/switch-reports';
import { xboxReport } from '../../../main/backends/hid/xbox';
import { sourcesOf } from '../../support/shared';

const subcommand = (input, transport) =>
  subcommandReport(transport, input.seq, input.subcommand, input.argument);
const bands = (side) =>
  side
    ? bandBytes(
        { hz: side.lowHz, amplitude: side.lowAmplitude },
        { hz: side.highHz, amplitude: side.highAmplitude },
      )
    : SILENCE;

const ENCODERS = {
  'dualsense rumble': (input, transport) =>
    dualSenseReport(rumbleBody(input, input.mode), transport, input.seq),
  'dualsense release': (input, transport) => dualSenseReport(RELEASE_BODY, transport, input.seq),
  'dualsense triggers': ({ leftTrigger, rightTrigger, seq }, transport) =>
    dualSenseReport(withTriggers(RELEASE_BODY, leftTrigger, rightTrigger), transport, seq),
  'dualshock4 rumble': dualShock4Report,
  'switch-pro usb-command': ({ command }) => usbCommandReport(command),
  'switch-pro subcommand': subcommand,
  'joycon-l subcommand': subcommand,
  'switch-pro tone': ({ seq, left, right }, transport) =>
    switchRumbleReport(transport, seq, toneBytes(left), toneBytes(right)),
  'joycon-l tone': ({ seq, left }, transport) => switchRumbleReport(transport, seq, toneBytes(left), SILENCE),
  'joycon-r tone': ({ seq, right }, transport) =>
    switchRumbleReport(transport, seq, SILENCE, toneBytes(right)),
  'switch-pro bands': ({ seq, left, right }, transport) =>
    switchRumbleReport(transport, seq, bands(left), bands(right)),
  'xbox rumble': xboxReport,
  'stadia rumble': stadiaReport,
  '8bitdo rumble': eightBitDoReport,
  'steam-deck rumble': steamDeckReport,
  'steam-controller-2026 rumble': steamControllerReport,
};

describe.each(sourcesOf('gamepad-vectors.json', 'specs/gamepad-vectors.json'))(
  'the encoders, by %s,',
  (_, path) => {
    const { vectors, sonyCrc, switchAmplitudeCodes } = JSON.parse(readFileSync(path, 'utf8'));

    it.each(Object.keys(ENCODERS))('match the vectors for %s', (name) => {
      const rows = vectors.filter(({ pad, kind }) => `${pad} ${kind}` === name);
      const encoded = rows.map(({ input, transport }) =>
        ENCODERS[name](input, transport === 'bt' ? 'bluetooth' : 'usb').toString('hex'),
      );
      expect(encoded).toEqual(rows.map(({ hex }) => hex));
      expect(rows.length).toBeGreaterThan(0);
    });

    it('leave out no vector but those of the DualShock 3, which is not supported', () => {
      expect(vectors.filter(({ pad, kind }) => pad !== 'dualshock3' && !ENCODERS[`${pad} ${kind}`])).toEqual(
        [],
      );
    });

    it("match the Switch's amplitude table", () => {
      expect(switchAmplitudeCodes.map(({ amplitude }) => amplitudeCode(amplitude))).toEqual(
        switchAmplitudeCodes.map(({ code }) => code),
      );
    });

    it("match Sony's checksums", () => {
      const signed = sonyCrc.map(({ bytes0to73 }) =>
        signForBluetooth(padded(78, Buffer.from(bytes0to73, 'hex'))).toString('hex', 74),
      );
      expect(signed).toEqual(sonyCrc.map(({ bytes74to77 }) => bytes74to77));
    });
  },
);

it.each([
  [1.01, 100],
  [1e9, 100],
  [Infinity, 100],
  [NaN, 0],
  [-1, 0],
])('gives a Switch amplitude of %d the safe code %i', (amplitude, code) => {
  expect(amplitudeCode(amplitude)).toBe(code);
});
