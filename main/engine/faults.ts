import type { Device } from '../../common/device';
import type { NumberedDevices } from './numbered-devices';

export function describeFault({ name, fault, needsUdevRules }: Device): string {
  return `${name} cannot be used. ${fault}${needsUdevRules ? ' `haptic-lab doctor` shows how.' : ''}`;
}

export function describeRefusal({ name, refusal }: Device): string {
  return `${name} did not vibrate. ${refusal}`;
}

/** Why devices are missing, unusable or silent, for where there is no device pane to show it. */
export function faultsOf(devices: NumberedDevices): string[] {
  return [
    ...devices.faults,
    ...devices.all.filter(({ fault }) => fault).map(describeFault),
    ...devices.all.filter(({ refusal }) => refusal).map(describeRefusal),
  ];
}
