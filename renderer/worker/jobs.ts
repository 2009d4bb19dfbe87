import { readHapticFile } from '../../common/formats/read';

/** Work that may take long enough to freeze the window. */
export const JOBS = { read: readHapticFile };

export type Jobs = typeof JOBS;
