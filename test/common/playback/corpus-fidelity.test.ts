import { describe, expect, it } from 'vitest';
import { effectLengthMs } from '../../../common/effect/effect';
import { corpusEffects, distinctProfiles, fidelityOf } from '../../support/fidelity';

describe('over the corpus', { tags: ['corpus'] }, () => {
  // The long ones are left to the benchmark.
  const effects = corpusEffects().filter((effect) => effectLengthMs(effect) < 5000);

  it.each(distinctProfiles())('%s loses no transient, and errs less than a 60 Hz loop', (_, profile) => {
    const results = effects.map((effect) => fidelityOf(effect, profile));
    const sum = (way, figure) => results.reduce((total, result) => total + result[way][figure], 0);
    expect(sum('ours', 'lost')).toBe(0);
    expect(sum('ours', 'error')).toBeLessThan(sum('loop', 'error'));
  });
});
