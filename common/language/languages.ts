export type Language = 'en' | 'zh-CN';

export const LANGUAGE_CHOICES = ['system', 'en', 'zh-CN'] as const;
export type LanguageChoice = (typeof LANGUAGE_CHOICES)[number];

/** Takes tags such as `zh-Hans-CN` and locales such as `zh_CN.UTF-8`, the most wanted first. */
export function firstKnownLanguage(tags: string[]): Language | undefined {
  const code = tags
    .map((tag) => tag.toLowerCase().split(/[-_.@]/)[0])
    .find((code) => code === 'en' || code === 'zh');
  return code === 'zh' ? 'zh-CN' : code;
}
