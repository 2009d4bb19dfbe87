import type { Effect } from '../../effect/effect';
import { valueAt } from '../../effect/track';
import { t } from '../../language/translate';
import { monoEnvelope, monoTransients, tapsJoined } from '../fitting/mono';
import { asJson, type Written } from '../format-writer';
import { toSeconds, toShare } from '../units';

export function writeHaptic(effect: Effect): Written {
  const envelope = monoEnvelope(effect);
  const strength = envelope.map(({ timeMs, intensity }) => ({ timeMs, value: intensity }));
  const transients = monoTransients(effect);
  const taps = new Map(transients.filter(({ intensity }) => intensity > 0).map((tap) => [tap.startMs, tap]));
  const timesMs = [...new Set([...envelope.map(({ timeMs }) => timeMs), ...taps.keys()])].sort(
    (first, second) => first - second,
  );
  let raised = 0;
  const amplitude = timesMs.map((timeMs) => {
    const level = toShare(valueAt(strength, timeMs));
    const tap = taps.get(timeMs);
    if (tap && toShare(tap.intensity) < level) raised++;
    const emphasis = tap && {
      amplitude: Math.max(level, toShare(tap.intensity)),
      frequency: toShare(tap.frequency),
    };
    return { time: toSeconds(timeMs), amplitude: level, emphasis };
  });
  const frequency = envelope.map((point) => ({
    time: toSeconds(point.timeMs),
    frequency: toShare(point.frequency),
  }));
  const clip = {
    version: { major: 1, minor: 0, patch: 0 },
    metadata: { editor: 'Haptic Lab', description: effect.description },
    signals: { continuous: { envelopes: { amplitude, frequency } } },
  };
  const { eventsDropped, notes } = tapsJoined(effect, transients.length);
  if (raised > 0)
    notes.push(
      t`An emphasis cannot be weaker than the envelope under it, which raises ${raised} of the transients.`,
    );
  return { content: asJson(clip, amplitude.length <= 5000), eventsDropped, notes };
}
