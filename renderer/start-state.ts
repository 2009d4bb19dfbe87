import { loadLanguage } from '../common/language/translate';

/** Fetched before any store is made, so that the first frame is already the right one. */
export const startState = await window.lab.request('app:start');

document.documentElement.lang = startState.language;
await loadLanguage(startState.language);
