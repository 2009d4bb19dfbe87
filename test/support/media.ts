import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFile, scratchFolder } from './files';
import { strikes, wavOf } from './sounds';

export const KNOCKS_MS = [200, 600];
export const knocksWav = (timesMs = KNOCKS_MS, seconds = 1) => wavOf(seconds, strikes(timesMs, { hz: 440 }));

/** A file that a real encoder has made of the sound. */
export function encoded(name, flags = [], wav = knocksWav()) {
  const path = join(scratchFolder(), name);
  execFileSync('ffmpeg', ['-v', 'error', '-i', scratchFile('in.wav', wav), ...flags, path]);
  return path;
}

/** Flags for a picture of 25 frames a second, each of which is 4 levels brighter than the last. */
export const countingPicture = (seconds = 2) => [
  '-f',
  'lavfi',
  '-i',
  `color=s=320x180:r=25:d=${seconds},format=yuv420p,geq=lum='16+4*mod(N,50)':cb=128:cr=128`,
];
