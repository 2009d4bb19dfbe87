import { type Device, type DeviceDescription, VIRTUAL_DEVICE_ID } from '../../common/device';
import { VIRTUAL_DEVICE } from '../backends/virtual';

/** Numbers the devices, and knows which one is local. A pad keeps its number across a reconnect. */
export class DeviceList {
  private readonly keys = new Map([[VIRTUAL_DEVICE_ID, VIRTUAL_DEVICE.key]]);
  private descriptions = [VIRTUAL_DEVICE];
  private chosenId?: number;
  private devices = this.numbered();

  get all(): Device[] {
    return this.devices;
  }

  get local(): Device {
    return this.devices.find((device) => device.isLocal) ?? this.devices[0];
  }

  get(deviceId: number): Device | undefined {
    return this.devices.find((device) => device.deviceId === deviceId);
  }

  keyOf(deviceId: number): string {
    return this.keys.get(deviceId) ?? '';
  }

  choose(deviceId: number): void {
    this.chosenId = deviceId;
    this.devices = this.numbered();
  }

  update(descriptions: DeviceDescription[]): void {
    this.descriptions = descriptions;
    this.devices = this.numbered();
  }

  private idOf(key: string): number {
    for (const [deviceId, known] of this.keys) if (known === key) return deviceId;
    return this.keys.set(this.keys.size + 1, key).size;
  }

  private numbered(): Device[] {
    const devices = this.descriptions
      .map(({ key, ...description }) => ({ deviceId: this.idOf(key), ...description }))
      .sort((first, second) => first.deviceId - second.deviceId);
    const local =
      devices.find(({ deviceId }) => deviceId === this.chosenId) ??
      devices.find(({ deviceId, fault }) => deviceId !== VIRTUAL_DEVICE_ID && !fault) ??
      devices[0];
    return devices.map((device) => ({ ...device, isLocal: device === local }));
  }
}
