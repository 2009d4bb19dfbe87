import type { Effect } from '../effect/effect';
import type { Loss } from '../effect/loss';
import { t } from '../language/translate';
import type { MediaLink } from '../sound/media-link';
import { plural } from '../text';

/** The API keeps only the first 64 bytes of an id. */
export const PRESET_ID = /^[\w.-]{1,64}$/;

export interface PresetLabels {
  /** The `effectId` of the API. It never changes. */
  id: string;
  name: string;
  tags: string[];
  favourite: boolean;
  /** An ISO date, or empty for a built-in preset. */
  addedAt: string;
  media?: MediaLink;
  /** What a user or a later release has put at the top of the file, which no change may drop. */
  otherKeys?: Record<string, unknown>;
}

export interface Preset extends PresetLabels {
  effect: Effect;
}

/** What a list needs of a preset, without its events. */
export interface PresetSummary extends Omit<PresetLabels, 'otherKeys' | 'media'> {
  description: string;
  /** Of the events, and empty for a built-in preset. */
  hash: string;
  builtIn: boolean;
  trashed: boolean;
  events: number;
  endMs: number;
  /** A digit from 0 to 9 for each column, the left side's and then the right's. */
  waveform: string;
  /** What a built-in preset said before it was put into the user's language. */
  english?: Pick<PresetSummary, 'name' | 'tags' | 'description'>;
}

/** Fields that are left out stay as they are. */
export interface PresetChange {
  name?: string;
  description?: string;
  favourite?: boolean;
  addTags?: string[];
  removeTags?: string[];
}

export interface FileFailure {
  file: string;
  message: string;
}

export interface LibraryState {
  folder: string;
  presets: PresetSummary[];
  /** Files that could not be read. They are left as they are. */
  failures: FileFailure[];
}

export interface ImportReport {
  added: { file: string; id: string; name: string }[];
  duplicates: { file: string; id: string; name: string }[];
  failed: FileFailure[];
  /** What else a folder or a pack held, sounds included. */
  passedOver: string[];
}

export interface ExportReport {
  /** A pack and a preset file lose nothing, and have no loss. */
  written: { id: string; file: string; loss?: Loss }[];
  failed: FileFailure[];
}

export interface WorkProgress {
  done: number;
  total: number;
}

/** Empty if there were none. */
export function describePassedOver({ length }: string[]): string {
  return length > 0
    ? t`Passed over ${plural(length, 'other file')}. A sound is imported only when you give the file itself.`
    : '';
}

/** Trimmed, and without those that differ only in case. */
export function tidyTags(tags: string[]): string[] {
  const byKey = new Map<string, string>();
  for (const tag of tags.map((text) => text.trim()))
    if (tag && !byKey.has(tag.toLowerCase())) byKey.set(tag.toLowerCase(), tag);
  return [...byKey.values()];
}
