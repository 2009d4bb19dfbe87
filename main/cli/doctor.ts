import { existsSync } from 'node:fs';
import { release } from 'node:os';
import type { Command } from 'commander';
import {
  describeAndroid,
  type Device,
  PHONE_FORM_NAMES,
  ROUTE_NAMES,
  TRANSPORT_NAMES,
} from '../../common/device';
import { t, translate } from '../../common/language/translate';
import { describeMotor, type Measurement } from '../../common/measurement';
import { version } from '../../package.json';
import { RELOAD_UDEV, UDEV_RULES_PATH, udevRules } from '../backends/hid/udev-rules';
import { startEngine } from '../engine/start-engine';
import { koffiFault, loadKoffi } from '../native/koffi';
import { SettingsFile } from '../settings/settings-file';
import { NO_PHONE, phonesOf, phonesOption, WINDOW_ONLY_PADS } from './cli-engine';
import { ExitStatus, print, printJson } from './print';

interface DoctorFlags {
  connect?: boolean;
  phones?: boolean;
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

interface Finding {
  name: string;
  transport: string;
  route?: string;
  ids: string;
  fault: string | null;
  needsUdevRules: boolean;
}

const hex = (id: number): string => id.toString(16).padStart(4, '0');

/** Only what is safe to paste into a public report: no serial number and no path. */
function findingOf({ name, transport, route, product, fault, needsUdevRules = false }: Device): Finding {
  const ids = product ? `${hex(product.vendorId)}:${hex(product.productId)}` : t`no ids`;
  return { name, transport, route, ids, fault: fault ?? null, needsUdevRules };
}

function titleOf(pad: Device): string {
  const { route, transport } = pad;
  const facts = [findingOf(pad).ids, TRANSPORT_NAMES[transport]];
  if (route && route !== 'hid' && route !== transport) facts.push(ROUTE_NAMES[route]);
  return `${pad.name} (${facts.join(', ')})`;
}

function measurementLines({ sensor, fault }: Device, measurement: Measurement | undefined): string[] {
  if (!measurement)
    return sensor && !fault
      ? [t`  Its motors have not been measured. \`haptic-lab measure\` does that.`]
      : [];
  const day = measurement.measuredAt.split('T')[0];
  return [
    t`  Measured on ${day}:`,
    ...measurement.motors.map((motor) => `  ${translate(motor.name)}: ${describeMotor(motor)}`),
  ];
}

function describePhone({ name, fault, phone }: Device): string {
  if (!phone) return `${name} (adb): ${fault}`;
  return t`${name} (adb, ${describeAndroid(phone.apiLevel)}): No fault found. ${PHONE_FORM_NAMES[phone.form]}.`;
}

async function doctor(flags: DoctorFlags): Promise<void> {
  if (flags.udevRules) {
    process.stdout.write(udevRules());
    return;
  }
  const engine = startEngine(new SettingsFile(), { findsPhones: flags.phones });
  engine.catchUp();
  if (flags.connect) await engine.probe();
  const { faults } = engine.devices;
  const pads = engine.devices.all.filter(({ route }) => route);
  const phones = phonesOf(engine);
  const isLinux = process.platform === 'linux';
  // macOS has no route that needs koffi.
  const needsKoffi = process.platform !== 'darwin';
  const koffiCause = needsKoffi ? koffiFault() : undefined;
  const report = {
    version,
    system: `${process.platform} ${release()} ${process.arch}`,
    node: process.versions.node,
    hidapi: await hidapiVersion(),
    koffi: needsKoffi && !koffiCause ? loadKoffi().version : null,
    koffiFault: koffiCause ?? null,
    hasUdevRules: isLinux ? existsSync(UDEV_RULES_PATH) || existsSync(PACKAGED_RULES_PATH) : null,
    faults,
    pads: pads.map((pad) => ({
      ...findingOf(pad),
      measurement: engine.tuningOf(pad.deviceId).measurement ?? null,
    })),
    ...(flags.phones && {
      phones: phones.map(({ name, fault, phone }) => ({ name, fault: fault ?? null, ...phone })),
    }),
  };
  if (faults.length > 0 || [...pads, ...phones].some(({ fault }) => fault))
    process.exitCode = ExitStatus.badInput;
  if (flags.json) return printJson(report);

  const libraries = [`Node ${report.node}`, `hidapi ${report.hidapi ?? t`not loaded`}`];
  if (needsKoffi) libraries.push(`koffi ${report.koffi ?? t`not loaded`}`);
  print(t`Haptic Lab ${version} on ${report.system}, ${libraries.join(', ')}`);
  // On Windows the faults say the same.
  if (koffiCause && isLinux) print(t`Wired Xbox pads cannot be driven directly, because ${koffiCause}`);
  if (isLinux)
    print(report.hasUdevRules ? t`Our udev rules are installed.` : t`Our udev rules are not installed.`);
  faults.forEach(print);
  if (pads.length === 0) print(t`No gamepad was found.`);
  const fine = flags.connect
    ? t`It opened and took a write.`
    : t`No fault found. Add --connect to try its handshake.`;
  for (const pad of pads) {
    print(`${titleOf(pad)}: ${pad.fault ?? fine}`);
    measurementLines(pad, engine.tuningOf(pad.deviceId).measurement).forEach(print);
  }
  const needsRules = pads.some(({ needsUdevRules }) => needsUdevRules);
  if (needsRules && report.hasUdevRules) {
    print(
      t`The rules are there already, so reconnect the pad. They apply only to someone who is logged in at this machine itself.`,
    );
  } else if (needsRules) {
    [
      t`To install the udev rules:`,
      `  haptic-lab doctor --udev-rules | sudo tee ${UDEV_RULES_PATH}`,
      `  ${RELOAD_UDEV}`,
    ].forEach(print);
  }
  for (const note of WINDOW_ONLY_PADS) print(note.text);
  phones.map(describePhone).forEach(print);
  if (flags.phones && phones.length === 0 && faults.length === 0) print(NO_PHONE.text);
}

export function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description(t`say why a pad does not work, with what a bug report needs`)
    .option('--connect', t`also open each pad, and try its handshake and a write, without rumble`)
    .addOption(phonesOption())
    .option('--udev-rules', t`print the udev rules for Linux, and nothing else`)
    .option('--json', t`print the findings as JSON`)
    .action(doctor);
}
