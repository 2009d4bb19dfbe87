import { existsSync } from 'node:fs';
import type { Effect } from '../../common/effect/effect';
import { isDeviceFormat } from '../../common/formats/parsed-file';
import type { OhosFile } from '../../common/formats/play-as';
import { t } from '../../common/language/translate';
import { effectOfSound } from '../../common/sound/analyse';
import { type AnalysisSettings, DEFAULT_ANALYSIS } from '../../common/sound/sound';
import { UserError } from '../../common/text';
import { causeOf } from '../files/file-errors';
import { readFileAt } from '../files/read-file';
import { libraryPlace } from '../library/place';
import { presetFinder } from '../library/preset-finder';
import { SettingsFile } from '../settings/settings-file';
import { soundAt, type SoundFile } from '../sound/container';
import { measureSound } from '../sound/measure';
import { asText, problemLine, showProgress, tell } from './print';

const MAX_LINES = 5;

async function analyseSound(sound: SoundFile, analysis: AnalysisSettings): Promise<Effect> {
  const { path } = sound;
  const { features, warnings } = await measureSound(
    sound,
    ({ share }) => showProgress(share < 1 ? t`Analysing, ${Math.floor(share * 100)} %` : ''),
    analysis,
  ).catch((error: unknown) => {
    throw new UserError(t`${asText(path)} cannot be used. ${causeOf(error)}`);
  });
  for (const warning of warnings) tell(`${asText(path)}: ${warning}`);
  return effectOfSound(features, analysis);
}

/** A haptic file or a sound, or else a preset of that id. The file's problems go to stderr. */
export async function loadEffect(
  source: string,
  analysis: AnalysisSettings = DEFAULT_ANALYSIS,
): Promise<{ effect: Effect; ohosFile?: OhosFile }> {
  const sound = soundAt(source);
  if (sound) return { effect: await analyseSound(sound, analysis) };
  if (!existsSync(source)) {
    const preset = presetFinder(() => libraryPlace(new SettingsFile()))(source);
    if (preset) return { effect: preset };
    throw new UserError(t`There is no file or preset named ${asText(source)}. Check the name.`);
  }
  const { effect, format, deviceValid, problems, loneLeftChannel, hePatterns } = readFileAt(source);
  const lines = problems.map(problemLine);
  if (!effect) throw new UserError([t`${asText(source)} cannot be read:`, ...lines].join('\n'));
  if (loneLeftChannel) lines.push(t`  Add --sides both for that.`);
  // The file opens, so its problems are not the point here.
  if (lines.length > MAX_LINES)
    lines.splice(MAX_LINES, Infinity, t`  ...and more, which \`haptic-lab check\` lists.`);
  if (lines.length > 0)
    tell(
      [
        isDeviceFormat(format) && !deviceValid
          ? t`${asText(source)} was read, but a phone refuses it as it is:`
          : t`${asText(source)} was read:`,
        ...lines,
      ].join('\n'),
    );
  return { effect, ohosFile: deviceValid && isDeviceFormat(format) ? { format, hePatterns } : undefined };
}
