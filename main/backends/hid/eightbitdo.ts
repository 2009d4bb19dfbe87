import { setTimeout as sleep } from 'node:timers/promises';
import { type Battery, HEAVY_AND_LIGHT, triggerPair } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { quantise } from '../../../common/numbers';
import { UserError } from '../../../common/text';
import { type Amplitudes, amplitudesOf, awaitInput, type HidHandle, type PadModel } from './pad-model';

const FEATURE_BYTES = 64;
const FEATURE_TRIES = 5;
const FEATURE_PAUSE_MS = 10;
const INPUT_WAIT_MS = 300;
/** Firmware 1.03 brought rumble to the Ultimate 2, and with it a longer input report. */
const RUMBLE_INPUT_BYTES = 34;
const BATTERY_OFFSET = 14;
const HAS_TRIGGERS = 0x02;

export function eightBitDoReport({ left, right, leftTrigger = 0, rightTrigger = 0 }: Amplitudes): Buffer {
  return Buffer.from([
    0x05,
    ...[left, right, leftTrigger, rightTrigger].map((level) => quantise(level, 255)),
  ]);
}

async function readFeature(handle: HidHandle, id: number): Promise<Buffer | undefined> {
  for (let attempt = 0; attempt < FEATURE_TRIES; attempt++) {
    const report = await handle.getFeatureReport(id, FEATURE_BYTES).catch(() => undefined);
    if (report?.length) return report;
    await sleep(FEATURE_PAUSE_MS);
  }
  return undefined;
}

function batteryIn(input: Buffer): Battery | undefined {
  const state = input.at(BATTERY_OFFSET);
  return state ? { percent: Math.min(100, state & 0x7f), isCharging: state >= 0x80 } : undefined;
}

/** Tells how many motors this very pad drives: 0, 2 or 4. */
type Probe = (handle: HidHandle) => Promise<number>;

const byFeature: Probe = async (handle) => {
  const feature = await readFeature(handle, 0x06);
  return feature ? 2 : 0;
};

const byInputLength: Probe = async (handle) => {
  const input = await awaitInput(handle, INPUT_WAIT_MS);
  return input && input.length >= RUMBLE_INPUT_BYTES ? 2 : 0;
};

const byCapabilities: Probe = async (handle) => {
  const capabilities = (await readFeature(handle, 0x30))?.at(3);
  // Every such pad has its two grip motors, whether or not the report can be read.
  if (capabilities === undefined) return 2;
  return capabilities & HAS_TRIGGERS ? 4 : capabilities && 2;
};

function model(name: string, productIds: number[], probe: Probe, motors = HEAVY_AND_LIGHT): PadModel {
  return {
    name: `8BitDo ${name}`,
    vendorId: 0x2dc8,
    productIds,
    profile: () => ({ motors, gapMs: 20, resendMs: 1000 }),
    async connect(handle) {
      const motorCount = await probe(handle);
      if (motorCount === 0)
        throw new UserError(
          t`Its firmware has no rumble in this mode. Update it, or use its Switch or Xbox mode.`,
        );
      return {
        rumble: (levels) => handle.write(eightBitDoReport(amplitudesOf(levels.slice(0, motorCount)))),
      };
    },
    batteryIn,
  };
}

export const EIGHTBITDO_MODELS: PadModel[] = [
  model('SF30 Pro', [0x6000, 0x6100], byFeature),
  model('SN30 Pro', [0x6001, 0x6101], byFeature),
  model('Pro 2', [0x6003, 0x6006], byFeature),
  model('Pro 3', [0x6009], byFeature),
  model('Ultimate 2 Wireless', [0x6012], byInputLength),
  model('Ultimate 3', [0x202f], byCapabilities, [...HEAVY_AND_LIGHT, ...triggerPair()]),
];
