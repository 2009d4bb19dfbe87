import { onExit } from 'signal-exit';
import type { Settings } from '../../common/settings';
import { exitNow } from '../native/exit-now';
import { Engine } from './engine';
import { PlaybackThread } from './playback/thread';
import type { ThreadOptions } from './playback/thread-data';

const SIGINT_STATUS = 128 + 2;
const SIGBREAK_STATUS = 128 + 21;

/**
 * signal-exit lets go of a signal before it calls back, so a second one would kill the process with the motors on.
 * One Ctrl+C can send two, through npm. This listener comes first, while the signal is still held.
 */
function closeBeforeDyingOf(signal: NodeJS.Signals, engine: Engine): void {
  process.prependOnceListener(signal, () => {
    const isFatal = process.listenerCount(signal) === 1;
    if (isFatal) engine.closeSync();
    else setImmediate(() => closeBeforeDyingOf(signal, engine));
  });
}

/** Runs last of all, once the motors are off. */
function finishExit(thread: PlaybackThread, status: number, signal: NodeJS.Signals | null): void {
  // No signal can end a process on Windows, and signal-exit's kill gives status 1, which means bad input.
  const isWindowsCtrlC = signal === 'SIGINT' && process.platform === 'win32';
  if (signal && !isWindowsCtrlC) return;
  if (thread.isStuck) exitNow(isWindowsCtrlC ? SIGINT_STATUS : status);
  else if (isWindowsCtrlC) process.exit(SIGINT_STATUS);
}

/** An engine on its own playback thread, which stops every motor however the process ends. */
export function startEngine(
  settings: { current: Settings },
  options: Omit<ThreadOptions, 'scanPeriodMs'> = {},
): Engine {
  const scanPeriodMs = Number(process.env.HAPTIC_LAB_SCAN_MS) || undefined;
  const thread = new PlaybackThread({ ...options, scanPeriodMs });
  const engine = new Engine(thread, () => settings.current.tunings);
  onExit(() => engine.closeSync());
  onExit((status, signal) => finishExit(thread, status ?? 0, signal), { alwaysLast: true });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) closeBeforeDyingOf(signal, engine);
  // Ctrl+Break on Windows, which signal-exit leaves out. A script that listens for it decides for itself.
  if (process.platform === 'win32')
    process.on('SIGBREAK', () => {
      if (process.listenerCount('SIGBREAK') === 1) process.exit(SIGBREAK_STATUS);
    });
  return engine;
}
