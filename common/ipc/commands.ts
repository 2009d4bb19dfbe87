/** The first is what a first start shows. */
export const EXAMPLE_NAMES = ['Bow and arrow', 'Engine start', 'Heartbeat'] as const;
export type ExampleName = (typeof EXAMPLE_NAMES)[number];

/** What the menu can ask the window to do. */
export type CommandName =
  | 'open'
  | ExampleName
  | 'export'
  | 'save-preset'
  | 'import'
  | 'find-preset'
  | 'play-pause'
  | 'stop-all'
  | 'loop'
  | 'zoom-in'
  | 'zoom-out'
  | 'zoom-fit';
