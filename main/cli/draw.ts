import type { Effect } from '../../common/effect/effect';
import { peaksOf } from '../../common/effect/outline';
import { Signal } from '../../common/effect/signal';
import { phrase } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import { formatDuration } from '../../common/text';
import { padded, print } from './print';

const BLOCKS = { bars: ' ▁▂▃▄▅▆▇█', side: '│', corner: '└', axis: '─' };
const ASCII = { bars: ' ..::**##', side: '|', corner: '+', axis: '-' };
/** Windows reads what is not written to a terminal in its own code page, and the installed command has no terminal. */
const { bars: BARS, ...FRAME } = process.platform === 'win32' && !process.stdout.isTTY ? ASCII : BLOCKS;
const ROWS_PER_SIDE = 2;
const LABEL_WIDTH = 6;
const SIDE_NAMES = { left: phrase`left`, right: phrase`right` };

const columnCount = (): number => clamp((process.stdout.columns || 80) - LABEL_WIDTH - 2, 20, 120);

/** Draws the intensity of each side over a time axis. */
export function drawEffect(effect: Effect): void {
  const signal = new Signal(effect);
  const columns = columnCount();
  const peaks = peaksOf(signal, { fromMs: 0, toMs: signal.lengthMs }, columns);
  const steps = BARS.length - 1;
  for (const side of ['left', 'right'] as const) {
    const heights = peaks.map((peak) => Math.ceil((peak[side].intensity / 100) * steps * ROWS_PER_SIDE));
    for (let row = ROWS_PER_SIDE - 1; row >= 0; row--) {
      const bars = heights.map((height) => BARS[clamp(height - row * steps, 0, steps)]).join('');
      print(`${padded(row === 0 ? SIDE_NAMES[side].text : '', LABEL_WIDTH)}${FRAME.side}${bars}`.trimEnd());
    }
  }
  const axis = ` ${formatDuration(signal.lengthMs)}`.padStart(columns - 3, FRAME.axis);
  print(`${' '.repeat(LABEL_WIDTH)}${FRAME.corner} 0 ${axis}`);
}

/** Moves a mark under the drawing, or with no share takes it away. Only for a terminal. */
export function drawPlayhead(share?: number): void {
  const mark =
    share === undefined ? '' : `${' '.repeat(LABEL_WIDTH + 1 + Math.floor(share * (columnCount() - 1)))}▲`;
  process.stdout.write(`\r\x1b[K${mark}`);
}
