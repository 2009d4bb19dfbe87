import { onExit } from 'signal-exit';
import type { Settings } from '../../common/settings';
import { Engine } from './engine';
import { PlaybackThread } from './playback/thread';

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

/** An engine on its own playback thread, which stops every motor however the process ends. */
export function startEngine(settings: { current: Settings }, hasSpeakers = false): Engine {
  const engine = new Engine(
    new PlaybackThread({ hasSpeakers, scanPeriodMs: Number(process.env.HAPTIC_LAB_SCAN_MS) || undefined }),
    () => settings.current.tunings,
  );
  onExit(() => engine.closeSync());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) closeBeforeDyingOf(signal, engine);
  // Ctrl+Break on Windows, which signal-exit leaves out. A script that listens for it decides for itself.
  if (process.platform === 'win32')
    process.on('SIGBREAK', () => process.listenerCount('SIGBREAK') === 1 && process.exit(SIGBREAK_STATUS));
  return engine;
}
