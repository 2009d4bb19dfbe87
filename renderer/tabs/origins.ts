import { FORMAT_NAMES, type ParsedFile } from '../../common/formats/parsed-file';
import type { FileRef } from '../../common/ipc/contract';
import { currentLanguage, inEnglish, translatable } from '../../common/language/translate';
import type { PresetSummary } from '../../common/library/preset';
import type { Origin } from '../../common/tabs/stored-tab';

export function originOfText(
  { format, labels, deviceValid, loneLeftChannel, problems, hePatterns, meantTones }: ParsedFile,
  name: string,
): Origin {
  return {
    name,
    kind: inEnglish(() => FORMAT_NAMES[format].text),
    parsed: {
      format,
      labels,
      deviceValid,
      loneLeftChannel,
      problems,
      hePatterns,
      meantTones,
      language: currentLanguage(),
    },
  };
}

export function originOfFile(parsed: ParsedFile, { path, name }: FileRef, storedHash: string): Origin {
  return { ...originOfText(parsed, name), file: { path, name }, storedHash };
}

export function originOfPreset({ id, name, hash }: PresetSummary): Origin {
  return { name, kind: translatable('Preset'), presetId: id, storedHash: hash };
}
