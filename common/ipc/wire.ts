/** Electron's own channels, which carry the contract. Kept apart so that the preload needs no validator. */
export const WIRE = { request: 'lab:request', dropped: 'lab:dropped', event: 'lab:event' } as const;

/** Errors travel as values, since Electron would put its own words before their message. */
export type Envelope = { value: unknown } | { error: string };
