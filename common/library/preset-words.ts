import type { Effect } from '../effect/effect';
import { currentLanguage } from '../language/translate';
import chinese from '../language/zh-CN/presets.json';
import type { Preset, PresetSummary } from './preset';

// The words of the built-in presets. Their Chinese is always loaded, since a search finds it in any language.

const CHINESE = new Map(Object.entries<string>(chinese));

export const chineseOf = (english: string): string => CHINESE.get(english) ?? english;
const shown = (english: string): string => (currentLanguage() === 'zh-CN' ? chineseOf(english) : english);

export function translatedEffect(effect: Effect): Effect {
  return { ...effect, description: effect.description && shown(effect.description) };
}

export function translatedPreset(preset: Preset): Preset {
  return {
    ...preset,
    name: shown(preset.name),
    tags: preset.tags.map(shown),
    effect: translatedEffect(preset.effect),
  };
}

/** The user's own presets keep the user's own words. */
export function inUsersLanguage(preset: PresetSummary): PresetSummary {
  if (!preset.builtIn) return preset;
  const { name, tags, description } = preset;
  return {
    ...preset,
    name: shown(name),
    tags: tags.map(shown),
    description: shown(description),
    english: { name, tags, description },
  };
}
