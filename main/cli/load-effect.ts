import { existsSync } from 'node:fs';
import type { Effect } from '../../common/effect/effect';
import { isDeviceFormat } from '../../common/formats/reading';
import { UserError } from '../../common/text';
import { readFileAt } from '../files/read-file';
import { libraryPlace } from '../library/place';
import { presetFinder } from '../library/preset-finder';
import { SettingsFile } from '../settings/settings-file';
import { asText, problemLine, tell } from './output';

const MAX_LINES = 5;

/** A file, or else a preset of that id. The file's problems go to stderr. */
export function loadEffect(source: string): Effect {
  if (!existsSync(source)) {
    const preset = presetFinder(() => libraryPlace(new SettingsFile()))(source);
    if (preset) return preset;
    throw new UserError(`There is no file or preset named ${asText(source)}. Check the name.`);
  }
  const { effect, format, deviceValid, problems, loneLeftChannel } = readFileAt(source);
  const lines = problems.map(problemLine);
  if (!effect) throw new UserError([`${asText(source)} cannot be read:`, ...lines].join('\n'));
  if (loneLeftChannel) lines.push('  Add --sides both for that.');
  // The file opens, so its problems are not the point here.
  if (lines.length > MAX_LINES)
    lines.splice(MAX_LINES, Infinity, '  ...and more, which `haptic-lab check` lists.');
  if (lines.length > 0)
    tell(
      [
        `${asText(source)} was read${isDeviceFormat(format) && !deviceValid ? ', but a phone refuses it as it is' : ''}:`,
        ...lines,
      ].join('\n'),
    );
  return effect;
}
