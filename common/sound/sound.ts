export const SOUND_EXTENSIONS = ['wav', 'mp3', 'ogg', 'opus', 'flac'];
export const MAX_SOUND_MINUTES = 45;
/** Features are measured this often. */
export const HOP_MS = 5;

export type SoundKind = 'wav' | 'mp3' | 'vorbis' | 'opus' | 'flac';

/** By the first 64 bytes. An Ogg file of another codec counts as Vorbis, whose decoder then says that it cannot. */
export function soundKindOf(head: Uint8Array): SoundKind | undefined {
  const text = String.fromCharCode(...head.subarray(0, 64));
  if (/^(RIFF|RF64)/.test(text) && text.startsWith('WAVE', 8)) return 'wav';
  if (text.startsWith('fLaC')) return 'flac';
  if (text.startsWith('OggS'))
    return text.includes('OpusHead') ? 'opus' : text.includes('FLAC') ? 'flac' : 'vorbis';
  // The sync bits and layer III. The mark of UTF-16, FF FE, would be layer I.
  return text.startsWith('ID3') || (head[0] === 0xff && (head[1] & 0xe6) === 0xe2) ? 'mp3' : undefined;
}

export interface AnalysisSettings {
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
  sampleRate: number;
  hasTwoChannels: boolean;
  /** Each hop's peak, 0..255 of the loudest. */
  peaks: Record<'left' | 'right', Uint8Array>;
  warnings: string[];
}
