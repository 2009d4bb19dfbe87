import { createBirpc } from 'birpc';
import type { Language } from '../../common/language/languages';
import { loadLanguage } from '../../common/language/translate';
import { JOBS } from './jobs';

// Not awaited here, since a job that came meanwhile would be lost.
const loading = loadLanguage(self.name as Language);

createBirpc(JOBS, {
  post: (message) => postMessage(message),
  on: (listener) => addEventListener('message', ({ data }) => void loading.then(() => listener(data))),
});
