import bowAndArrow from '../../resources/examples/bow-and-arrow.json?raw';
import engineStart from '../../resources/examples/engine-start.json?raw';
import heartbeat from '../../resources/examples/heartbeat.json?raw';

export interface Example {
  name: string;
  text: string;
}

/** The first is what a first start shows. */
export const EXAMPLES: Example[] = [
  { name: 'Bow and arrow', text: bowAndArrow },
  { name: 'Engine start', text: engineStart },
  { name: 'Heartbeat', text: heartbeat },
];
