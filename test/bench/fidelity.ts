import { corpusEffects, distinctProfiles, fidelityOf } from '../support/fidelity';
import { hasShared } from '../support/shared';
import { printRow, short } from './report';

export function fidelity() {
  if (!hasShared) return printRow('Fidelity', 'skipped: there is no corpus at HAPTIC_LAB_SHARED', '', '');
  const effects = corpusEffects();
  for (const [name, profile] of distinctProfiles()) {
    const results = effects.map((effect) => fidelityOf(effect, profile));
    const sum = (pick) => results.reduce((total, result) => total + pick(result), 0);
    const [ours, loop] = ['ours', 'loop'].map((way) => ({
      error: sum((result) => result[way].error) / results.length,
      lost: sum((result) => result[way].lost),
    }));
    printRow(
      `Mean intensity error; transients lost: ${name}`,
      `${short(ours.error)}; ${ours.lost} of ${sum((result) => result.transients)} (${sum((result) => result.merged)} merged)`,
      `(a) ${short(loop.error)}; ${loop.lost}`,
      'below (a); 0',
      ours.error < loop.error && ours.lost === 0,
    );
  }
}
