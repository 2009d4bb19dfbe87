import { phrase, type Phrase, t, translatable, translate } from './language/translate';
import type { Measurement } from './measurement';

export const VIRTUAL_DEVICE_ID = 1;
/** Out of the way, so that pads have the same ids in the window as on the command line. */
export const SPEAKERS_DEVICE_ID = 1000;

/** Phones count from here, for the same reason. */
export const FIRST_PHONE_DEVICE_ID = 101;

export interface Motor {
  name: string;
  /** `both` is the only motor of its device. */
  side: 'left' | 'right' | 'both';
  /** A heavy and a light motor stand in for frequency together; an actuator has its own. */
  kind: 'heavy' | 'light' | 'actuator' | 'trigger';
  /** What frequency 0 and 100 stand for, where the motor takes one. */
  frequencyRangeHz?: [low: number, high: number];
}

/** All that pacing needs to know of a device. */
export interface DeviceProfile {
  /** Vibrator 1 is the first. */
  motors: Motor[];
  /** The shortest time between two reports. */
  gapMs: number;
  /** How soon an unchanged level must be sent again. */
  resendMs: number;
}

/** The system interface through which a pad is driven. */
export type Route = 'hid' | 'xinput' | 'evdev' | 'gamepad-api';

export const ROUTE_NAMES: Record<Route, Phrase> = {
  hid: phrase`HID`,
  xinput: phrase`XInput`,
  evdev: phrase`Linux force feedback`,
  'gamepad-api': phrase`Gamepad API`,
};

/** A route that does not tell how its pad is connected stands in for that. */
export type Transport = 'virtual' | 'audio' | 'usb' | 'bluetooth' | 'adb' | Exclude<Route, 'hid'>;

export const TRANSPORT_NAMES: Record<Transport, Phrase> = {
  virtual: phrase`No hardware`,
  audio: phrase`Sound`,
  usb: phrase`USB`,
  bluetooth: phrase`Bluetooth`,
  adb: phrase`adb`,
  xinput: ROUTE_NAMES.xinput,
  evdev: ROUTE_NAMES.evdev,
  'gamepad-api': ROUTE_NAMES['gamepad-api'],
};

export interface Product {
  vendorId: number;
  productId: number;
}

export interface Battery {
  percent: number;
  isCharging: boolean;
}

/** Where a pad's accelerometer is read, and how its reports are laid out. */
export interface Sensor {
  kind: 'dualsense' | 'dualshock4' | 'switch';
  path: string;
}

/** The richest kind of effect that a phone plays. */
export type PhoneForm = 'envelope' | 'waveform' | 'on-off';

export const PHONE_FORM_NAMES: Record<PhoneForm, Phrase> = {
  envelope: phrase`Strength and frequency`,
  waveform: phrase`Strength, but no frequency`,
  'on-off': phrase`Only on and off`,
};

export interface PhoneFacts {
  apiLevel: number;
  form: PhoneForm;
  /** As Android names them, such as `AMPLITUDE_CONTROL`. */
  capabilities: string[];
}

const ANDROID_RELEASES: Record<number, string | undefined> = { 30: '11', 31: '12', 32: '12L' };

export function describeAndroid(apiLevel: number): string {
  // From 13 on, each level has been one release.
  const release = apiLevel >= 33 ? String(apiLevel - 20) : ANDROID_RELEASES[apiLevel];
  return release ? `Android ${release}` : t`API level ${apiLevel}`;
}

/** How the search for phones stands. With no server, `canStart` says whether the user's adb was found. */
export type PhoneSearch = { state: 'off' | 'searching' } | { state: 'no-server'; canStart: boolean };

export interface DeviceDescription {
  /** Names the same pad after a reconnect. It may hold a serial number, so it is never shown. */
  key: string;
  /** The key under which a release that knew only the Gamepad API stored this pad's tuning. */
  formerKey?: string;
  name: string;
  transport: Transport;
  /** Only a pad has one. */
  route?: Route;
  profile: DeviceProfile;
  /** Why the device cannot play, and the remedy. */
  fault?: string;
  /** Why it did not play the last effect, and the remedy. It may well play the next. */
  refusal?: string;
  needsUdevRules?: boolean;
  /** Its input node is shut to us, and so to Chromium too. */
  isInputDenied?: boolean;
  product?: Product;
  /** A side effect of using the device, which the user is told once. */
  notice?: string;
  /** It can take waveforms through an audio output, and whether it is played that way now. */
  hasAudioHaptics?: boolean;
  isAudio?: boolean;
  isOpen?: boolean;
  battery?: Battery;
  phone?: PhoneFacts;
  sensor?: Sensor;
}

export interface Device extends Omit<DeviceDescription, 'key' | 'formerKey'> {
  deviceId: number;
  isLocal: boolean;
  /** The lab's own Play button plays on it: it is the local device, or plays along. */
  isChosen: boolean;
  /** Stands for this very pad in the settings, without giving away its serial number. */
  tuningKey: string;
  formerTuningKey?: string;
}

/** What the user has set for one pad. */
export interface Tuning {
  /** In percent. */
  trim: number;
  /** One-sided events go to the other side. */
  isSwapped: boolean;
  measurement?: Measurement;
  /** The user's choice. Without one, a pad is corrected once it has been measured. */
  isCorrected?: boolean;
}

export const MIN_TRIM = 10;
export const NO_TUNING: Tuning = { trim: 100, isSwapped: false };

export function tuningIn(tunings: Partial<Record<string, Tuning>>, device: Device | undefined): Tuning {
  if (!device) return NO_TUNING;
  return tunings[device.tuningKey] ?? tunings[device.formerTuningKey ?? ''] ?? NO_TUNING;
}

export function isCorrecting({ isCorrected, measurement }: Tuning): boolean {
  return isCorrected ?? measurement?.motors.some(({ moved }) => moved) ?? false;
}

export const HEAVY_AND_LIGHT: Motor[] = [
  { name: translatable('Left (heavy)'), side: 'left', kind: 'heavy' },
  { name: translatable('Right (light)'), side: 'right', kind: 'light' },
];

export function actuatorPair(frequencyRangeHz?: Motor['frequencyRangeHz']): Motor[] {
  return [
    { name: translatable('Left'), side: 'left', kind: 'actuator', frequencyRangeHz },
    { name: translatable('Right'), side: 'right', kind: 'actuator', frequencyRangeHz },
  ];
}

export function triggerPair(frequencyRangeHz?: Motor['frequencyRangeHz']): Motor[] {
  return [
    { name: translatable('Left trigger'), side: 'left', kind: 'trigger', frequencyRangeHz },
    { name: translatable('Right trigger'), side: 'right', kind: 'trigger', frequencyRangeHz },
  ];
}

/** The motors that play unless others are named, as indexes: all but the triggers. */
export function gripMotors({ motors }: DeviceProfile): number[] {
  const indexes = motors.map((_, index) => index);
  return indexes.filter((index) => motors[index].kind !== 'trigger');
}

/** A pad's own name is the same in every language. */
export function shownName({ name, transport }: Pick<Device, 'name' | 'transport'>): string {
  return transport === 'virtual' || transport === 'audio' ? translate(name) : name;
}
