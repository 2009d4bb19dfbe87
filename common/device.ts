export const VIRTUAL_DEVICE_ID = 1;

export interface Motor {
  name: string;
  /** `both` is the only motor of its device. */
  side: 'left' | 'right' | 'both';
  /** A heavy and a light motor stand in for frequency together; an actuator has its own. */
  kind: 'heavy' | 'light' | 'actuator' | 'trigger';
  /** What frequency 0 and 100 stand for, where the motor takes one. */
  frequencyRangeHz?: [low: number, high: number];
}

/** All that fitting needs to know of a device. */
export interface DeviceProfile {
  /** Vibrator 1 is the first. */
  motors: Motor[];
  /** The shortest time between two reports. */
  gapMs: number;
  /** How soon an unchanged level must be sent again. */
  resendMs: number;
}

export type Transport = 'virtual' | 'usb' | 'bluetooth';

export const TRANSPORT_NAMES: Record<Transport, string> = {
  virtual: 'No hardware',
  usb: 'USB',
  bluetooth: 'Bluetooth',
};

export interface DeviceDescription {
  /** Names the same pad after a reconnect. It may hold a serial number, so it is never shown. */
  key: string;
  name: string;
  transport: Transport;
  profile: DeviceProfile;
  /** Why the device cannot play, and the remedy. */
  fault?: string;
}

export interface Device extends Omit<DeviceDescription, 'key'> {
  deviceId: number;
  isLocal: boolean;
}

export const HEAVY_AND_LIGHT: Motor[] = [
  { name: 'Left (heavy)', side: 'left', kind: 'heavy' },
  { name: 'Right (light)', side: 'right', kind: 'light' },
];

export function actuatorPair(frequencyRangeHz?: Motor['frequencyRangeHz']): Motor[] {
  return [
    { name: 'Left', side: 'left', kind: 'actuator', frequencyRangeHz },
    { name: 'Right', side: 'right', kind: 'actuator', frequencyRangeHz },
  ];
}

/** The motors that play unless others are named, as indexes: all but the triggers. */
export function gripMotors({ motors }: DeviceProfile): number[] {
  return motors.flatMap((motor, index) => (motor.kind === 'trigger' ? [] : index));
}
