/** What the menu can ask the window to do. */
export type CommandName =
  'open' | 'export' | 'play-pause' | 'stop-all' | 'loop' | 'zoom-in' | 'zoom-out' | 'zoom-fit';
