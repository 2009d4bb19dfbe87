import { onExit } from 'signal-exit';
import type { Settings } from '../../common/settings';
import { Engine } from './engine';
import { PlaybackThread } from './playback/thread';

const SIGBREAK_STATUS = 128 + 21;

/** An engine on its own playback thread, which stops every motor however the process ends. */
export function startEngine(settings: { current: Settings }, hasSpeakers = false): Engine {
  const engine = new Engine(
    new PlaybackThread({ hasSpeakers, scanPeriodMs: Number(process.env.HAPTIC_LAB_SCAN_MS) || undefined }),
    () => settings.current.tunings,
  );
  onExit(() => engine.closeSync());
  // Ctrl+Break on Windows, which signal-exit leaves out. A script that listens for it decides for itself.
  if (process.platform === 'win32')
    process.on('SIGBREAK', () => process.listenerCount('SIGBREAK') === 1 && process.exit(SIGBREAK_STATUS));
  return engine;
}
