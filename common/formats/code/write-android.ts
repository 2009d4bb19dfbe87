import type { Effect } from '../../effect/effect';
import { countSilenced } from '../../effect/loss';
import { t } from '../../language/translate';
import { playedEnvelope, playedWaveform } from '../../target-models/android';
import { envelopeOf, waveformOf } from '../android/android-effects';
import type { Written } from '../format-writer';
import { toShare } from '../units';
import { headerComment, wrapped } from './code-text';

function kotlinFile(name: string, effect: Effect, body: string[]): string {
  const words = name.normalize('NFKD').match(/[A-Za-z0-9]+/g) ?? ['Effect'];
  const functionName = `play${words
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('')
    .slice(0, 60)}`;
  const imports = ['import android.os.VibrationEffect', 'import android.os.Vibrator'];
  const lines = [
    `fun ${functionName}(vibrator: Vibrator) {`,
    ...body.map((line) => `    ${line}`),
    '    vibrator.vibrate(effect)',
    '}',
    '',
  ];
  return [...headerComment(name, effect), ...imports, '', ...lines].join('\n');
}

export function writeAndroidWaveform(effect: Effect, name: string): Written {
  const { steps, notes } = waveformOf(effect);
  const content = kotlinFile(name, effect, [
    'val timings = longArrayOf(',
    ...wrapped(
      steps.map(({ durationMs }) => durationMs),
      '    ',
    ),
    ')',
    'val amplitudes = intArrayOf(',
    ...wrapped(
      steps.map(({ amplitude }) => amplitude),
      '    ',
    ),
    ')',
    'val effect = VibrationEffect.createWaveform(timings, amplitudes, -1)',
  ]);
  const { events, endMs } = playedWaveform(steps);
  return {
    content,
    result: { events, lengthMs: endMs },
    eventsDropped: countSilenced(effect, { events }),
    notes: [t`A waveform has no frequency. It needs API 26.`, ...notes],
  };
}

export function writeAndroidEnvelope(effect: Effect, name: string): Written {
  const { points, notes } = envelopeOf(effect);
  // A statement each, since a chain of many calls can overflow the compiler's stack.
  const calls = points.map(
    ({ durationMs, intensity, frequency }) =>
      `builder.addControlPoint(${toShare(intensity)}f, ${toShare(frequency)}f, ${durationMs})`,
  );
  const content = kotlinFile(name, effect, [
    'val builder = VibrationEffect.BasicEnvelopeBuilder()',
    ...calls,
    'val effect = builder.build()',
  ]);
  const { events, endMs } = playedEnvelope(points);
  return {
    content,
    result: { events, lengthMs: endMs },
    eventsDropped: countSilenced(effect, { events }),
    notes: [...notes, t`It needs API 36.`],
  };
}
