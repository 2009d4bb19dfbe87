import type { Product } from '../../common/device';

export const MICROSOFT_VENDOR_ID = 0x045e;
/** For a pad of which only the kind is known. */
export const ANY_XBOX_NAME = 'Xbox controller';
/** Faster reports can crash the firmware of an Xbox pad on Bluetooth. */
export const XBOX_BLUETOOTH_GAP_MS = 50;

interface XboxModel {
  name: string;
  /** On a cable, or through a receiver. */
  usbIds: number[];
  bluetoothIds: number[];
}

export const XBOX_PRODUCTS: XboxModel[] = [
  { name: 'Xbox 360 Controller', usbIds: [0x028e, 0x02a1, 0x0719], bluetoothIds: [] },
  { name: 'Xbox One Controller', usbIds: [0x02d1, 0x02dd], bluetoothIds: [] },
  { name: 'Xbox One S Controller', usbIds: [0x02ea], bluetoothIds: [0x02e0, 0x02fd, 0x0b20] },
  { name: 'Xbox Series Controller', usbIds: [0x0b12], bluetoothIds: [0x0b13] },
  { name: 'Xbox Elite Controller', usbIds: [0x02e3], bluetoothIds: [] },
  { name: 'Xbox Elite 2 Controller', usbIds: [0x0b00], bluetoothIds: [0x0b05, 0x0b22] },
  // Windows gives this id to any pad since the Xbox One that is not on Bluetooth.
  { name: ANY_XBOX_NAME, usbIds: [0x02ff], bluetoothIds: [] },
];

export function xboxModelOf(product: Product | undefined): XboxModel | undefined {
  if (product?.vendorId !== MICROSOFT_VENDOR_ID) return undefined;
  const { productId } = product;
  return XBOX_PRODUCTS.find(
    ({ usbIds, bluetoothIds }) => usbIds.includes(productId) || bluetoothIds.includes(productId),
  );
}
