import { phrase } from '../language/translate';

export const SOUND_EXTENSIONS = 'wav mp3 ogg opus flac aiff aif aifc caf aac m4a mp4 m4v mov webm mkv'.split(
  ' ',
);
export const MAX_SOUND_MINUTES = 45;
export const TOO_LONG = phrase`It is longer than ${MAX_SOUND_MINUTES} minutes. Cut it into parts.`;
/** Features are measured this often. */
export const HOP_MS = 5;

/** We have a decoder of our own for each of these. */
export type PlainSoundKind = 'wav' | 'mp3' | 'vorbis' | 'opus' | 'flac' | 'aiff' | 'caf';

/** The window decodes these with Chromium's codecs, and the command line with ffmpeg. */
export const MEDIA_NAMES = {
  aac: phrase`AAC`,
  mp4: phrase`MP4, M4A or MOV`,
  webm: phrase`WebM or Matroska`,
  'packed-caf': phrase`compressed CAF`,
};
export type MediaKind = keyof typeof MEDIA_NAMES;
export type SoundKind = PlainSoundKind | MediaKind;

export const isMediaKind = (kind: SoundKind): kind is MediaKind => kind in MEDIA_NAMES;

/** By the first 64 bytes. An Ogg file of another codec counts as Vorbis, whose decoder then says that it cannot. */
export function soundKindOf(head: Uint8Array): SoundKind | undefined {
  const text = String.fromCharCode(...head.subarray(0, 64));
  if (/^(RIFF|RF64)/.test(text) && text.startsWith('WAVE', 8)) return 'wav';
  if (text.startsWith('fLaC')) return 'flac';
  if (text.startsWith('OggS'))
    return text.includes('OpusHead') ? 'opus' : text.includes('FLAC') ? 'flac' : 'vorbis';
  if (text.startsWith('FORM') && text.startsWith('AIF', 8)) return 'aiff';
  if (text.startsWith('caff')) return /^(lpcm|alaw|ulaw)/.test(text.slice(28)) ? 'caf' : 'packed-caf';
  // Pictures come in the same boxes. An old MOV file has no `ftyp`.
  if (head[0] < 0x20 && /^(ftyp(?!hei|mif1|avif)|moov|mdat|wide)/.test(text.slice(4))) return 'mp4';
  if (text.startsWith('\x1aE\xdf\xa3')) return 'webm';
  if (head[0] === 0xff && (head[1] & 0xf6) === 0xf0) return 'aac';
  // The sync bits and layer III. The mark of UTF-16, FF FE, would be layer I.
  return text.startsWith('ID3') || (head[0] === 0xff && (head[1] & 0xe6) === 0xe2) ? 'mp3' : undefined;
}

export const CUT_RANGE_HZ = { lowest: 20, highest: 20_000 };

/** What lies below the first or above the second is filtered out before anything is measured. */
export interface Cuts {
  lowCutHz?: number;
  highCutHz?: number;
}

export interface AnalysisSettings extends Cuts {
  /** 0..100: how faint an onset still becomes a transient. At 0 none does. */
  sensitivity: number;
  /** 0..100: how closely the curves follow the sound. */
  detail: number;
  /** In percent. */
  strength: number;
  /** Each channel drives its own side. */
  isStereo: boolean;
}

export const DEFAULT_ANALYSIS: AnalysisSettings = {
  sensitivity: 50,
  detail: 60,
  strength: 100,
  isStereo: false,
};

/** What the window needs to draw and play a sound that main holds. */
export interface SoundSummary {
  durationMs: number;
  /** 0 for a video with no sound. */
  sampleRate: number;
  hasVideo?: boolean;
  hasTwoChannels: boolean;
  /** Each hop's peak, 0..255 of the loudest. */
  peaks: Record<'left' | 'right', Uint8Array>;
  warnings: string[];
}
