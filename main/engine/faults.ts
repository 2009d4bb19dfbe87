import type { Device } from '../../common/device';
import { t } from '../../common/language/translate';
import type { NumberedDevices } from './numbered-devices';

export function describeFault({ name, fault, needsUdevRules }: Device): string {
  return t`${name} cannot be used. ${fault}${needsUdevRules ? t` \`haptic-lab doctor\` shows how.` : ''}`;
}

export function describeRefusal({ name, refusal }: Device): string {
  return t`${name} did not vibrate. ${refusal}`;
}

/** Why devices are missing, unusable or silent, for where there is no device pane to show it. */
export function faultsOf(devices: NumberedDevices): string[] {
  return [
    ...devices.faults,
    ...devices.all.filter(({ fault }) => fault).map(describeFault),
    ...devices.all.filter(({ refusal }) => refusal).map(describeRefusal),
  ];
}
