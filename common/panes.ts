export const PANE_WIDTH_PX = { least: 244, most: 720 };

/** The chart's lanes, from the top. It shows either `both`, or `left` and `right`. */
export const LANES = ['sound', 'both', 'left', 'right', 'frequency'] as const;
export type Lane = (typeof LANES)[number];

export const THEMES = ['system', 'light', 'dark'] as const;
export const INTERFACE_ZOOMS = [80, 90, 100, 110, 125, 150, 175, 200];
