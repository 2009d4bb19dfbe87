const NAMES = ['accent', 'text', 'muted', 'grid', 'line-strong', 'surface', 'warn', 'font'] as const;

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
