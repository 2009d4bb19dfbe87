/** What an effect can be exported as. The first extension is the usual one, and the first target with one is its default. */
export const TARGETS = {
  ohos: { label: 'OpenHarmony JSON', extensions: ['json'], keepsSides: true },
  he: { label: 'HE 2', extensions: ['he'], keepsSides: true },
  ahap: { label: 'Apple AHAP', extensions: ['ahap'], keepsSides: false },
  haptic: { label: 'Meta .haptic', extensions: ['haptic'], keepsSides: false },
  arkts: { label: 'ArkTS pattern', extensions: ['ets', 'ts'], keepsSides: true },
  android: { label: 'Android waveform (Kotlin)', extensions: ['kt'], keepsSides: false },
  'android-envelope': { label: 'Android envelope (Kotlin)', extensions: ['kt'], keepsSides: false },
  web: { label: 'Web navigator.vibrate', extensions: ['js'], keepsSides: false },
  wav: { label: 'Sound, at actuator pitch', extensions: ['wav'], keepsSides: true },
  'wav-speakers': { label: 'Sound, at speaker pitch', extensions: ['wav'], keepsSides: true },
  preset: { label: 'Haptic Lab preset', extensions: ['preset.json'], keepsSides: true },
  csv: { label: 'Signal as CSV', extensions: ['csv'], keepsSides: true },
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
