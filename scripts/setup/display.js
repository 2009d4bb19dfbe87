import { spawn } from 'node:child_process';
import { SetupError } from './script.js';

const SCREEN = '1920x1200x24';
const DISPLAY_NUMBER_FD = 3;
const START_TIMEOUT_MS = 30_000;

export function requireDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return;
  throw new SetupError(
    [
      'There is no display for the window (DISPLAY and WAYLAND_DISPLAY are not set). Run one of these instead:',
      '  npm run cli -- --help    the command line, which needs no display',
      '  npm test                 the tests, which start a display of their own',
      '  xvfb-run -a npm start    the window, on a virtual display',
    ].join('\n'),
  );
}

/**
 * Starts a virtual display on a free number.
 * @returns {Promise<{ display: string, stop: () => Promise<void> }>}
 */
export async function startXvfb() {
  // Without -noreset, the server turns new clients away for a moment whenever its last one leaves.
  const args = ['-displayfd', `${DISPLAY_NUMBER_FD}`, '-screen', '0', SCREEN, '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', args, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  const closed = new Promise((resolve) => xvfb.once('close', resolve));
  const kill = () => xvfb.kill();
  process.once('exit', kill);
  const stop = async () => {
    process.off('exit', kill);
    kill();
    await closed;
  };

  let complaints = '';
  xvfb.stderr?.on('data', (text) => (complaints += text));
  xvfb.once('error', (error) => (complaints += error.message));

  const timeout = setTimeout(kill, START_TIMEOUT_MS);
  /** @type {string | undefined} */
  const displayNumber = await new Promise((resolve) => {
    let answer = '';
    xvfb.stdio[DISPLAY_NUMBER_FD]?.on('data', (text) => {
      answer += text;
      if (answer.endsWith('\n')) resolve(answer.trim());
    });
    xvfb.once('close', () => resolve(undefined));
  });
  clearTimeout(timeout);
  if (displayNumber !== undefined) return { display: `:${displayNumber}`, stop };

  await stop();
  throw new SetupError(
    `Xvfb did not start (${complaints.trim() || 'it gave no reason'}). Mend that, then try again.`,
  );
}
