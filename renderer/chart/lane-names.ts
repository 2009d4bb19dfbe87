import type { Lane } from '../../common/panes';

export const LANE_NAMES: Record<Lane, string> = {
  sound: 'Sound',
  both: 'Intensity',
  left: 'Left',
  right: 'Right',
  frequency: 'Frequency',
};
