import { t } from '../language/translate';
import { plural } from '../text';
import type { Level } from './levels';

/** A report that reached a device, placed on the effect's own time axis. */
export interface SentReport {
  pass: number;
  positionMs: number;
  levels: Level[];
  /** Where the transients start that this report could not keep apart from another. */
  mergedAtMs: number[];
}

export interface Progress {
  pass: number;
  positionMs: number;
  /** What the run's first device was sent since the last progress. */
  sent: SentReport[];
}

/** One run's own measure of itself, over all its devices. */
export interface RunFigures {
  reportsSent: number;
  /** Those of the reports that held a whole effect, or a long stretch of one. */
  partsSent: number;
  /** From a report's deadline to the write call. */
  worstLatenessMs: number;
  transientsMerged: number;
}

export function describeFigures(figures: RunFigures): string {
  const { reportsSent, partsSent, worstLatenessMs, transientsMerged } = figures;
  if (partsSent > 0 && partsSent === reportsSent)
    return partsSent === 1 ? t`Sent whole` : t`Sent in ${partsSent} parts`;
  const lateness = t`worst lateness ${worstLatenessMs.toFixed(1)} ms`;
  return t`${plural(reportsSent, 'report')} sent, ${lateness}, ${plural(transientsMerged, 'transient')} merged`;
}
