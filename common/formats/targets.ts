import { phrase } from '../language/translate';

/** What an effect can be exported as. The first extension is the usual one, and the first target with one is its default. */
export const TARGETS = {
  ohos: { label: phrase`OpenHarmony JSON`, extensions: ['json'] },
  he: { label: phrase`HE 2`, extensions: ['he'] },
  ahap: { label: phrase`Apple AHAP`, extensions: ['ahap'] },
  haptic: { label: phrase`Meta .haptic`, extensions: ['haptic'] },
  arkts: { label: phrase`ArkTS pattern`, extensions: ['ets', 'ts'] },
  android: { label: phrase`Android waveform (Kotlin)`, extensions: ['kt'] },
  'android-envelope': { label: phrase`Android envelope (Kotlin)`, extensions: ['kt'] },
  'android-xml': { label: phrase`Android vibration XML`, extensions: ['xml'] },
  web: { label: phrase`Web navigator.vibrate`, extensions: ['js'] },
  wav: { label: phrase`Sound, at actuator pitch`, extensions: ['wav'] },
  'wav-speakers': { label: phrase`Sound, at speaker pitch`, extensions: ['wav'] },
  preset: { label: phrase`Haptic Lab preset`, extensions: ['preset.json'] },
  csv: { label: phrase`Signal as CSV`, extensions: ['csv'] },
};

export type Target = keyof typeof TARGETS;
export const TARGET_NAMES = Object.keys(TARGETS) as Target[];

export function targetOfFileName(name: string): Target | undefined {
  if (/\.preset\.json$/i.test(name)) return 'preset';
  return TARGET_NAMES.find((target) =>
    TARGETS[target].extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`)),
  );
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=.)(\.preset)?\.\w{1,10}$/, '');
}
