/** What an effect can be exported as. The first extension is the usual one, and the first target with one is its default. */
export const TARGETS = {
  ohos: { label: 'OpenHarmony JSON', extensions: ['json'] },
  he: { label: 'HE 2', extensions: ['he'] },
  ahap: { label: 'Apple AHAP', extensions: ['ahap'] },
  haptic: { label: 'Meta .haptic', extensions: ['haptic'] },
  arkts: { label: 'ArkTS pattern', extensions: ['ets', 'ts'] },
  android: { label: 'Android waveform (Kotlin)', extensions: ['kt'] },
  'android-envelope': { label: 'Android envelope (Kotlin)', extensions: ['kt'] },
  'android-xml': { label: 'Android vibration XML', extensions: ['xml'] },
  web: { label: 'Web navigator.vibrate', extensions: ['js'] },
  wav: { label: 'Sound, at actuator pitch', extensions: ['wav'] },
  'wav-speakers': { label: 'Sound, at speaker pitch', extensions: ['wav'] },
  preset: { label: 'Haptic Lab preset', extensions: ['preset.json'] },
  csv: { label: 'Signal as CSV', extensions: ['csv'] },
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
