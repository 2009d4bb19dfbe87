import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  wcagContrast,
} from 'culori';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/shared';

const NAMES = ['intensity', 'frequency', 'left', 'right', 'sent', 'measured'];
const VISIONS = [
  (colour) => colour,
  filterDeficiencyProt(1),
  filterDeficiencyDeuter(1),
  filterDeficiencyTrit(1),
];
const [light, dark] = readFileSync(join(ROOT, 'renderer/styles/theme.css'), 'utf8').split('@media');

describe.each(Object.entries({ light, dark }))("the chart's colours in the %s theme", (_, css) => {
  const colourOf = (name) => new RegExp(`--${name}: (#\\w+)`).exec(css)[1];

  it('differ clearly to each kind of colour blindness, and stand out from the ground', () => {
    const pairs = NAMES.flatMap((first, index) => NAMES.slice(index + 1).map((second) => [first, second]));
    const differences = VISIONS.flatMap((see) =>
      pairs.map((pair) => differenceCiede2000()(...pair.map(colourOf).map(see))),
    );
    expect(Math.min(...differences)).toBeGreaterThan(13);
    expect(
      Math.min(...NAMES.map((name) => wcagContrast(colourOf(name), colourOf('surface')))),
    ).toBeGreaterThan(3);
  });
});
