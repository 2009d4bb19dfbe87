import { expect, it } from 'vitest';
import { verdictOf } from '../../renderer/json/verdict';

/** Each problem is named after where it was found. */
const judged = (deviceValid, severity, message) => ({ deviceValid, problems: [{ severity, message }] });
const noted = (source) => judged(true, 'note', source);
const warned = (source) => judged(true, 'warning', source);
const refused = (source) => judged(false, 'error', source);
const fileOf = (format, judge) => ({ format, ...judge('file') });

const SHOWN = { hasOwnText: true };
const EDITED = { isEdited: true };

// The situation, its evidence, and then the standing, the problems in the JSON and those in the file.
it.each([
  ['nothing inspected yet', {}, 'unknown', [], []],
  ['a new effect, whose export would mend its warning', { asJson: warned('json') }, 'accepted', [], []],
  ['a new effect over a limit', { asJson: refused('json') }, 'refused', ['json'], []],
  ['JSON typed into a new effect', { ...SHOWN, asJson: warned('json') }, 'warned', ['json'], []],
  ['a JSON file before any inspection', { ...SHOWN, file: fileOf('ohos', noted) }, 'accepted', ['file'], []],
  [
    'a JSON file whose bytes are refused',
    { ...SHOWN, file: fileOf('ohos', refused), asJson: noted('json') },
    'refused',
    ['file'],
    [],
  ],
  [
    'a JSON file restored in another language',
    { ...SHOWN, file: fileOf('ohos', warned), isFileInOurLanguage: false, asJson: warned('json') },
    'warned',
    ['json'],
    [],
  ],
  [
    'a JSON file whose text is not shown',
    { file: fileOf('ohos', warned), asJson: warned('json') },
    'warned',
    [],
    ['file'],
  ],
  [
    'an edited JSON file',
    { ...EDITED, file: fileOf('ohos', refused), asJson: warned('json') },
    'warned',
    ['json'],
    [],
  ],
  [
    'an HE file that JSON could not hold',
    { file: fileOf('he', noted), asJson: refused('json') },
    'accepted',
    [],
    ['file'],
  ],
  [
    'a refused HE file',
    { file: fileOf('he', refused), asJson: noted('json') },
    'refused',
    ['json'],
    ['file'],
  ],
  [
    'an edited HE file',
    { ...EDITED, file: fileOf('he', noted), asHe: warned('he'), asJson: refused('json') },
    'warned',
    [],
    ['he'],
  ],
  [
    'an imported file with a warning of its own',
    { file: { format: 'ahap', ...judged(false, 'warning', 'file') }, asJson: noted('json') },
    'accepted',
    [],
    ['file'],
  ],
  [
    'an edited import',
    { ...EDITED, file: fileOf('ahap', refused), asJson: noted('json') },
    'accepted',
    [],
    [],
  ],
  [
    'half-typed JSON',
    { ...EDITED, asJson: noted('json'), halfTyped: refused('typed') },
    'accepted',
    ['typed'],
    [],
  ],
])('judges %s', (_, evidence, ...expected) => {
  const { standing, problems, fileProblems } = verdictOf({ isFileInOurLanguage: true, ...evidence });
  const sourcesOf = (found) => found.map(({ message }) => message);
  expect([standing, sourcesOf(problems), sourcesOf(fileProblems)]).toEqual(expected);
});
