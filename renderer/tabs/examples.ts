import { readHapticFile } from '../../common/formats/read-any-format';
import type { ExampleName } from '../../common/ipc/commands';
import { translate } from '../../common/language/translate';
import bowAndArrow from '../../resources/examples/bow-and-arrow.json?raw';
import engineStart from '../../resources/examples/engine-start.json?raw';
import heartbeat from '../../resources/examples/heartbeat.json?raw';
import { originOfText } from './origins';
import { Tab } from './tab';

const EXAMPLES: Record<ExampleName, string> = {
  'Bow and arrow': bowAndArrow,
  'Engine start': engineStart,
  Heartbeat: heartbeat,
};

export function exampleTab(name: ExampleName): Tab {
  const parsed = readHapticFile(new TextEncoder().encode(EXAMPLES[name]), {
    withSource: true,
    withPlayWarnings: true,
  });
  return Tab.of(
    { effect: parsed.effect ?? { events: [] }, text: parsed.text },
    originOfText(parsed, translate(name)),
  );
}
