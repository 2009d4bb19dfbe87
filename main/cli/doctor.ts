import { existsSync } from 'node:fs';
import { release } from 'node:os';
import type { Command } from 'commander';
import { type Device, TRANSPORT_NAMES } from '../../common/device';
import { version } from '../../package.json';
import { RELOAD_UDEV, UDEV_RULES_PATH, udevRules } from '../backends/hid/udev-rules';
import type { Engine } from '../engine/engine';
import { startEngine } from '../engine/start-engine';
import { SettingsFile } from '../settings/settings-file';
import { WINDOW_ONLY_PADS } from './cli-engine';
import { ExitStatus, print, printJson } from './output';

interface DoctorFlags {
  connect?: boolean;
  udevRules?: boolean;
  json?: boolean;
}

const PACKAGED_RULES_PATH = UDEV_RULES_PATH.replace('/etc/', '/usr/lib/');

async function hidapiVersion(): Promise<string | null> {
  try {
    return (await import('node-hid')).default.getHidapiVersion();
  } catch {
    return null;
  }
}

/** An empty effect makes the player open the pad and shake hands, and moves nothing. */
async function shakeHands(engine: Engine): Promise<void> {
  const attempts = engine.devices.all.map(
    ({ deviceId }) =>
      new Promise((onFigures) =>
        engine.play({ effect: { events: [] } }, [{ deviceId, vibratorId: 1 }], { onFigures }),
      ),
  );
  await Promise.all(attempts);
}

/** Only what is safe to paste into a public report: no serial number and no path. */
function findingOf({
  name,
  transport,
  product,
  fault,
  needsUdevRules = false,
}: Device): Record<'name' | 'transport' | 'ids', string> & { fault: string | null; needsUdevRules: boolean } {
  const ids = [product?.vendorId, product?.productId]
    .map((id) => id?.toString(16).padStart(4, '0'))
    .join(':');
  return { name, transport, ids, fault: fault ?? null, needsUdevRules };
}

async function doctor(flags: DoctorFlags): Promise<void> {
  if (flags.udevRules) return void process.stdout.write(udevRules());
  const engine = startEngine(new SettingsFile());
  engine.catchUp();
  if (flags.connect) await shakeHands(engine);
  const { faults } = engine.devices;
  const pads = engine.devices.all.filter(({ product }) => product);
  const isLinux = process.platform === 'linux';
  const report = {
    version,
    system: `${process.platform} ${release()} ${process.arch}`,
    node: process.versions.node,
    hidapi: await hidapiVersion(),
    hasUdevRules: isLinux ? existsSync(UDEV_RULES_PATH) || existsSync(PACKAGED_RULES_PATH) : null,
    faults,
    pads: pads.map(findingOf),
  };
  if (faults.length > 0 || pads.some(({ fault }) => fault)) process.exitCode = ExitStatus.badInput;
  if (flags.json) return printJson(report);

  print(
    `Haptic Lab ${version} on ${report.system}, Node ${report.node}, hidapi ${report.hidapi ?? 'not loaded'}`,
  );
  if (isLinux) print(`Our udev rules are ${report.hasUdevRules ? '' : 'not '}installed.`);
  faults.forEach(print);
  if (pads.length === 0) print('No gamepad was found.');
  const fine = flags.connect
    ? 'The handshake worked.'
    : 'No fault found. Add --connect to try its handshake.';
  for (const pad of pads)
    print(`${pad.name} (${findingOf(pad).ids}, ${TRANSPORT_NAMES[pad.transport]}): ${pad.fault ?? fine}`);
  if (pads.some(({ needsUdevRules }) => needsUdevRules)) {
    [
      'To install the udev rules:',
      `  haptic-lab doctor --udev-rules | sudo tee ${UDEV_RULES_PATH}`,
      `  ${RELOAD_UDEV}`,
    ].forEach(print);
  }
  print(WINDOW_ONLY_PADS);
}

export function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description('say why a pad does not work, with what a bug report needs')
    .option('--connect', 'also open each pad and try its handshake, without rumble')
    .option('--udev-rules', 'print the udev rules for Linux, and nothing else')
    .option('--json', 'print the findings as JSON')
    .action(doctor);
}
