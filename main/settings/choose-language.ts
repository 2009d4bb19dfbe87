import { firstKnownLanguage, type Language, type LanguageChoice } from '../../common/language/languages';

export const languageOfVariable = (): Language | undefined =>
  firstKnownLanguage([process.env.HAPTIC_LAB_LANGUAGE ?? '']);

/** The environment variable outranks the setting, and that outranks the system. */
export function chooseLanguage(setting: LanguageChoice, systemTags: () => string[]): Language {
  const chosen = languageOfVariable() ?? firstKnownLanguage([setting]);
  return chosen ?? firstKnownLanguage(systemTags()) ?? 'en';
}

/** As gettext has it: the first of three variables names the locale, and LANGUAGE counts unless that is C. */
export function terminalLanguageTags(): string[] {
  const { LANGUAGE = '', LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale = LC_ALL || LC_MESSAGES || LANG;
  // Windows sets none of them. Asking Intl takes time, so Linux does without.
  if (!locale) return process.platform === 'linux' ? [] : [new Intl.Collator().resolvedOptions().locale];
  return /^(C|POSIX)$/.test(locale) ? [] : [...LANGUAGE.split(':'), locale];
}
