import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import type { Language } from '../../common/language/languages';
import { loadLanguage } from '../../common/language/translate';

const KEY = 'haptic-lab.language';

/** For this thread, and for those that it starts from now on. */
export function useLanguage(language: Language): Promise<void> {
  setEnvironmentData(KEY, language);
  return loadLanguage(language);
}

/** A program that imports the API has chosen none, and gets English. */
export function inheritLanguage(): Promise<void> {
  return loadLanguage((getEnvironmentData(KEY) as Language | undefined) ?? 'en');
}
