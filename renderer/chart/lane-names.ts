import { phrase, type Phrase } from '../../common/language/translate';
import type { Lane } from '../../common/panes';

export const LANE_NAMES: Record<Lane, Phrase> = {
  sound: phrase`Sound`,
  both: phrase`Intensity`,
  left: phrase`Left`,
  right: phrase`Right`,
  frequency: phrase`Frequency`,
};
