/** Fetched before any store is made, so that the first frame is already the right one. */
export const [startSettings, unsavedWork] = await Promise.all([
  window.lab.request('settings:read'),
  window.lab.request('document:recover'),
]);
