import type { Effect } from '../effect/effect';
import { peaksOf } from '../effect/outline';
import { Signal } from '../effect/signal';
import type { Preset, PresetSummary } from './preset';

const WAVEFORM_COLUMNS = 24;

function waveformOf(signal: Signal): string {
  const peaks = peaksOf(signal, { fromMs: 0, toMs: signal.lengthMs }, WAVEFORM_COLUMNS);
  return (['left', 'right'] as const)
    .flatMap((side) => peaks.map((peak) => Math.ceil(peak[side].intensity * 0.09 - 1e-6)))
    .join('');
}

export function summarise(
  { effect, otherKeys, media, ...labels }: Preset,
  state: Pick<PresetSummary, 'builtIn' | 'trashed' | 'hash'>,
): PresetSummary {
  const signal = new Signal(effect);
  const { description = '', events } = effect;
  return {
    ...labels,
    description,
    ...state,
    events: events.length,
    endMs: signal.lengthMs,
    waveform: waveformOf(signal),
  };
}

/** The same for two effects with the same events, markers and length, in whatever order they and their fields come. */
export function contentOf({ events, lengthMs, markers = [] }: Effect): string {
  const rows = events.map((event) => {
    const shape =
      event.type === 'continuous'
        ? [event.durationMs, event.curve?.map((point) => [point.timeMs, point.gain, point.frequencyShift])]
        : [];
    return JSON.stringify([event.startMs, event.side, event.intensity, event.frequency, ...shape]);
  });
  for (const { timeMs, name } of markers) rows.push(JSON.stringify([timeMs, name]));
  if (lengthMs !== undefined) rows.push(String(lengthMs));
  return rows.sort().join();
}
