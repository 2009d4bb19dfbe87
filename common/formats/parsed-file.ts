import type { Effect, Tone } from '../effect/effect';
import { phrase, t } from '../language/translate';
import type { PresetLabels } from '../library/preset';
import type { HePattern } from '../target-models/openharmony';
import type { JsonPath } from './json/field';

export const FORMAT_NAMES = {
  ohos: phrase`OpenHarmony JSON`,
  he: phrase`HE`,
  ahap: phrase`Apple AHAP`,
  haptic: phrase`Meta .haptic`,
  haps: phrase`Interhaptics .haps`,
  'android-xml': phrase`Android vibration XML`,
  hla: phrase`Hapticlabs .hla`,
  preset: phrase`Haptic Lab preset`,
  unknown: phrase`Unknown format`,
} as const;
export type Format = keyof typeof FORMAT_NAMES;

export const HAPTIC_EXTENSIONS = ['json', 'he', 'ahap', 'haptic', 'vij', 'haps', 'hla', 'hac', 'xml'];

export const MAX_FILE_BYTES = 32 * 1024 * 1024;
export const MAX_DEPTH = 64;
export const MAX_EVENTS = 100_000;
export const MAX_CURVE_POINTS = 1_000_000;

export interface Problem {
  severity: 'error' | 'warning' | 'note';
  /** The cause, then the remedy. */
  message: string;
  /** Such as `Channels[0].Pattern[3].Event.Duration`; empty for the file as a whole. */
  path: string;
  /** Both count from 1. */
  line: number;
  column: number;
  /** For an editor: when the event that it lies in starts. */
  eventMs?: number;
}

/** What the source file holds, before it is mapped to an Effect. */
export interface SourceFigures {
  events: number;
  transients: number;
  endMs: number;
}

/** What an event's author must have meant, who wrote 0.8 on a scale of 0 to 100. */
export interface MeantTone extends Tone {
  eventIndex: number;
}

export interface ParsedFile {
  format: Format;
  /** Absent when the file cannot be opened. */
  effect?: Effect;
  figures?: SourceFigures;
  /** Only for OpenHarmony JSON: its text with plain line ends, and where each event stands in it. */
  text?: string;
  eventPaths?: JsonPath[];
  hePatterns?: HePattern[];
  meantTones?: MeantTone[];
  /** Only a preset file has these. */
  labels?: Partial<PresetLabels>;
  /** Would an OpenHarmony device accept these very bytes? */
  deviceValid: boolean;
  /** A value is clear but beyond its format's limit, so the window asks before it opens the file. */
  overLimit: boolean;
  /** A lone channel with `Index` 1, which older releases used for "the only motor". */
  loneLeftChannel: boolean;
  problems: Problem[];
}

export const SEVERITY_NAMES = { error: phrase`error`, warning: phrase`warning`, note: phrase`note` };

export function placeOf({ path, line, column }: Problem): string {
  const position = t`line ${line}, column ${column}`;
  return path ? `${path} (${position})` : `(${position})`;
}

export function describeProblem(problem: Problem): string {
  return `${placeOf(problem)}: ${problem.message}`;
}

export function firstError({ problems }: Pick<ParsedFile, 'problems'>): Problem | undefined {
  return problems.find((problem) => problem.severity === 'error');
}

/** Whether the file is in a format that OpenHarmony devices play. */
export function isDeviceFormat(format: Format): format is 'ohos' | 'he' {
  return format === 'ohos' || format === 'he';
}

/** Stands for a file whose bytes could not be had. */
export function unreadableFile(message: string): ParsedFile {
  const problem: Problem = { severity: 'error', message, path: '', line: 1, column: 1 };
  return {
    format: 'unknown',
    deviceValid: false,
    overLimit: false,
    loneLeftChannel: false,
    problems: [problem],
  };
}
