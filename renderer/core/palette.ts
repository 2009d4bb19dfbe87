import type { Lane } from '../../common/panes';

const NAMES = [
  ...(['intensity', 'frequency', 'left', 'right', 'sent', 'measured'] as const),
  ...(['text', 'muted', 'grid', 'line-strong', 'surface', 'warn', 'font'] as const),
];

export const COLOUR_OF_LANE = {
  sound: 'muted',
  both: 'intensity',
  left: 'left',
  right: 'right',
  frequency: 'frequency',
} as const satisfies Record<Lane, keyof Palette>;

/** The theme's values, for a canvas, which cannot use CSS variables. */
export type Palette = Record<(typeof NAMES)[number], string>;

export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(
    NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  ) as Palette;
}

export function faded(colour: string, opacity: number): string {
  return `rgb(from ${colour} r g b / ${opacity})`;
}
