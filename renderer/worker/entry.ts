import { createBirpc } from 'birpc';
import { JOBS } from './jobs';

createBirpc(JOBS, {
  post: (message) => postMessage(message),
  on: (listener) => addEventListener('message', ({ data }) => listener(data)),
});
