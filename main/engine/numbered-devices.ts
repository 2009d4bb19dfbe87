import { createHash } from 'node:crypto';
import {
  type Device,
  type DeviceDescription,
  FIRST_PHONE_DEVICE_ID,
  type PhoneSearch,
  SPEAKERS_DEVICE_ID,
  VIRTUAL_DEVICE_ID,
} from '../../common/device';
import { SPEAKERS } from '../backends/audio';
import { VIRTUAL_DEVICE } from '../backends/virtual';
import type { DeviceList } from './playback/protocol';

const tuningKeyOf = (key: string): string => createHash('sha256').update(key).digest('hex').slice(0, 16);

/** Numbers the devices, and knows which are chosen. A pad keeps its number across a reconnect. */
export class NumberedDevices {
  /** Why a whole kind of device cannot be listed. */
  faults: string[] = [];
  phoneSearch: PhoneSearch = { state: 'off' };
  private readonly keys = new Map([
    [VIRTUAL_DEVICE_ID, VIRTUAL_DEVICE.description.key],
    [SPEAKERS_DEVICE_ID, SPEAKERS.description.key],
  ]);
  private descriptions = [VIRTUAL_DEVICE.description];
  private chosenIds: number[] = [];
  private devices = this.numbered();

  get all(): Device[] {
    return this.devices;
  }

  get local(): Device {
    return this.devices.find((device) => device.isLocal) ?? this.devices[0];
  }

  /** The local device, then those that play along with it. */
  get chosen(): Device[] {
    return [this.local, ...this.devices.filter((device) => device.isChosen && !device.isLocal)];
  }

  get(deviceId: number): Device | undefined {
    return this.devices.find((device) => device.deviceId === deviceId);
  }

  keyOf(deviceId: number): string {
    return this.keys.get(deviceId) ?? '';
  }

  /** The first that is present becomes the local one. */
  choose(deviceIds: number[]): void {
    this.chosenIds = deviceIds;
    this.devices = this.numbered();
  }

  update({ devices, faults, phoneSearch }: DeviceList): void {
    this.descriptions = devices;
    this.phoneSearch = phoneSearch;
    this.faults = faults;
    this.devices = this.numbered();
  }

  private idOf(key: string, transport: DeviceDescription['transport']): number {
    for (const [deviceId, known] of this.keys) if (known === key) return deviceId;
    let freeId = transport === 'adb' ? FIRST_PHONE_DEVICE_ID : VIRTUAL_DEVICE_ID;
    while (this.keys.has(freeId)) freeId++;
    this.keys.set(freeId, key);
    return freeId;
  }

  private numbered(): Device[] {
    const devices = this.descriptions
      .map(({ key, formerKey, ...description }) => ({
        deviceId: this.idOf(key, description.transport),
        tuningKey: tuningKeyOf(key),
        formerTuningKey: formerKey && tuningKeyOf(formerKey),
        ...description,
      }))
      .sort((first, second) => first.deviceId - second.deviceId);
    const chosen = this.chosenIds.flatMap((chosenId) =>
      devices.filter(({ deviceId }) => deviceId === chosenId),
    );
    const local =
      chosen.at(0) ??
      devices.find(({ deviceId, fault }) => deviceId !== VIRTUAL_DEVICE_ID && !fault) ??
      devices[0];
    return devices.map((device) => ({
      ...device,
      isLocal: device === local,
      isChosen: device === local || chosen.includes(device),
    }));
  }
}
