import type { Language } from '../../common/language/languages';
import { loadLanguage } from '../../common/language/translate';

/** Fetched before any store is made, so that the first frame is already the right one. */
export const [startState] = await Promise.all([
  window.lab.request('app:start'),
  loadLanguage(document.documentElement.lang as Language),
]);
