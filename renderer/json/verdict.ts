// Several things may know what a phone would say of a tab. The file as it was read knows best, for as long as the
// effect is still the file's. After that, an HE tab is judged as HE, and any other as the JSON that it would become.
import type { Inspection } from '../../common/formats/ohos/inspect';
import { type Format, isDeviceFormat, type ParsedFile, type Problem } from '../../common/formats/parsed-file';

type Judged = Pick<ParsedFile, 'deviceValid' | 'problems'>;

export interface Evidence {
  /** What reading found in the tab's file. */
  file?: Judged & { format: Format };
  /** A restored tab's problems may be in the language of an earlier start. */
  isFileInOurLanguage: boolean;
  isEdited: boolean;
  /** The tab has JSON as its author laid it out, which a save writes as it is. */
  hasOwnText: boolean;
  /** Of the effect as OpenHarmony JSON. */
  asJson?: Pick<Inspection, keyof Judged>;
  /** Of an HE tab's edited effect. */
  asHe?: Judged;
  /** Of typed JSON that cannot be read. */
  halfTyped?: Pick<Inspection, 'problems'>;
}

export interface Verdict {
  /** With `warned`, a phone accepts it, but plays it otherwise than fitting would have it. */
  standing: 'unknown' | 'accepted' | 'warned' | 'refused';
  /** Each has its place in the JSON that the window shows. */
  problems: Problem[];
  /** Each has its place in a text that the window does not show. */
  fileProblems: Problem[];
}

function isFileShown({ file, isEdited, hasOwnText }: Evidence): boolean {
  return !isEdited && file?.format === 'ohos' && hasOwnText;
}

/** What outranks the inspection of the JSON, if anything does. */
function ohosFileOf({ file, isEdited, asHe }: Evidence): Judged | undefined {
  return file && !isEdited && isDeviceFormat(file.format) ? file : asHe;
}

function problemsOf(evidence: Evidence): Problem[] {
  const { file, asJson, halfTyped, hasOwnText, isFileInOurLanguage } = evidence;
  if (halfTyped) return halfTyped.problems;
  if (isFileShown(evidence)) return (isFileInOurLanguage ? file : asJson)?.problems ?? [];
  const ohosFile = ohosFileOf(evidence);
  if (ohosFile?.deviceValid) return [];
  // An export mends by itself what a phone would play differently, so that matters only where the JSON is saved.
  const isSavedAsJson = file?.format === 'ohos' || hasOwnText;
  const isAccepted = (ohosFile ?? asJson)?.deviceValid;
  return isAccepted && !isSavedAsJson ? [] : (asJson?.problems ?? []);
}

function fileProblemsOf(evidence: Evidence): Problem[] {
  if (isFileShown(evidence)) return [];
  const uneditedFile = evidence.isEdited ? undefined : evidence.file;
  return (uneditedFile ?? evidence.asHe)?.problems ?? [];
}

function standingOf(evidence: Evidence, problems: Problem[]): Verdict['standing'] {
  const ohosFile = ohosFileOf(evidence);
  const judged = ohosFile ?? evidence.asJson;
  if (!judged) return 'unknown';
  if (!judged.deviceValid) return 'refused';
  const found = [...problems, ...(ohosFile?.problems ?? [])];
  return found.some(({ severity }) => severity === 'warning') ? 'warned' : 'accepted';
}

export function verdictOf(evidence: Evidence): Verdict {
  const problems = problemsOf(evidence);
  return { standing: standingOf(evidence, problems), problems, fileProblems: fileProblemsOf(evidence) };
}
