import { execFileSync } from 'node:child_process';

/** Moves the display's own pointer, which Playwright's mouse leaves where it is. */
export function moveRealPointer(x, y) {
  execFileSync('xdotool', ['mousemove', String(Math.round(x)), String(Math.round(y))]);
}

/** It starts in the middle, where the chart will be. X keeps it within the screen, so this is the far corner. */
export const parkRealPointer = () => moveRealPointer(9999, 9999);
