/** Fetched before any store is made, so that the first frame is already the right one. */
export const [startState, unsavedWork] = await Promise.all([
  window.lab.request('app:start'),
  window.lab.request('document:recover'),
]);
