import { describeAndroid, type PhoneFacts, type PhoneForm } from '../../../common/device';
import { phrase, t } from '../../../common/language/translate';
import { UserError } from '../../../common/text';
import type { PhoneShell } from './phone-shell';

export const ANDROID_11 = 30;
const ANDROID_16 = 36;
/** For a command that ends at once on a phone that is well. */
export const ANSWER_PATIENCE_MS = 3000;

const tooOld = (what: string): UserError =>
  new UserError(t`It is too old: ${what}. Use a phone with Android 11 or later.`);

const NO_VIBRATOR = phrase`It has no vibrator. Use another phone.`;

/** Android 11 prints a heading, and then lines such as "Amplitude control". */
async function capabilitiesOn11(shell: PhoneShell): Promise<string[]> {
  const { text, status } = await shell.run('cmd vibrator capabilities', ANSWER_PATIENCE_MS);
  if (status !== 0) throw new UserError(NO_VIBRATOR.text);
  const lines = text.split('\n').filter((line) => /^\s+\S/.test(line));
  return lines.map((line) => line.trim().toUpperCase().replaceAll(' ', '_'));
}

/** Those that every vibrator of the phone has, since a command plays on all of them. */
async function capabilitiesSince12(shell: PhoneShell): Promise<string[]> {
  const { text } = await shell.run('dumpsys vibrator_manager', ANSWER_PATIENCE_MS);
  const lists = [...text.matchAll(/(?:mCapabilities=|\bcapabilities = )\[([^\]]*)\]/g)].map(
    ([, names]): string[] => names.match(/\w+/g) ?? [],
  );
  if (lists.length > 0) return lists[0].filter((name) => lists.every((list) => list.includes(name)));
  // A maker may have changed the dump. A waveform is still right then, since any amplitude counts as on.
  const listed = await shell.run('cmd vibrator_manager list', ANSWER_PATIENCE_MS);
  if (listed.status !== 0 || !/^\d+\s*$/m.test(listed.text)) throw new UserError(NO_VIBRATOR.text);
  return ['UNKNOWN'];
}

function formOf(apiLevel: number, capabilities: string[]): PhoneForm {
  const has = (name: string): boolean => capabilities.includes(name);
  if (apiLevel >= ANDROID_16 && has('FREQUENCY_CONTROL') && has('CAP_COMPOSE_PWLE_EFFECTS_V2'))
    return 'envelope';
  return has('AMPLITUDE_CONTROL') || has('UNKNOWN') ? 'waveform' : 'on-off';
}

/** Reads what a phone can do, without moving it. A `UserError` says why it will never play. */
export async function inspectPhone(shell: PhoneShell): Promise<PhoneFacts> {
  const features = await shell.features(ANSWER_PATIENCE_MS);
  // Without it there is no exit status, and a long command would abort the user's server.
  if (!features.includes('shell_v2')) throw tooOld(t`its adb has only the old shell`);
  const { text } = await shell.run('getprop ro.build.version.sdk', ANSWER_PATIENCE_MS);
  const apiLevel = Number.parseInt(text, 10);
  if (Number.isNaN(apiLevel))
    throw new UserError(t`It does not run Android. Use a phone with Android 11 or later.`);
  if (apiLevel < ANDROID_11) throw tooOld(t`it has ${describeAndroid(apiLevel)}`);
  const capabilities = await (apiLevel === ANDROID_11 ? capabilitiesOn11 : capabilitiesSince12)(shell);
  return { apiLevel, form: formOf(apiLevel, capabilities), capabilities };
}
