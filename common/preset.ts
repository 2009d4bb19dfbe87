import type { Effect } from './effect/effect';

export interface Preset {
  /** The `effectId` of the API. It never changes. */
  id: string;
  name: string;
  tags: string[];
  builtIn: boolean;
  effect: Effect;
}
