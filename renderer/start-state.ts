/** Fetched before any store is made, so that the first frame is already the right one. */
export const startState = await window.lab.request('app:start');
