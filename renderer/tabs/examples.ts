import type { ExampleName } from '../../common/ipc/commands';
import bowAndArrow from '../../resources/examples/bow-and-arrow.json?raw';
import engineStart from '../../resources/examples/engine-start.json?raw';
import heartbeat from '../../resources/examples/heartbeat.json?raw';

export const EXAMPLES: Record<ExampleName, string> = {
  'Bow and arrow': bowAndArrow,
  'Engine start': engineStart,
  Heartbeat: heartbeat,
};
