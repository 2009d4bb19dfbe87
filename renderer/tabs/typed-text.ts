import { withLayoutOf } from '../../common/edit/markers';
import type { Inspection } from '../../common/formats/ohos/inspect';
import type { JobRunner } from '../worker/job-runner';
import type { Tab } from './tab';

/** Typing is an edit at once, so that it is kept and can be undone, whether or not it can be read yet. */
export function typeInto(tab: Tab, typedText: string): void {
  tab.commit({ effect: tab.effect, typedText }, 'typing');
}

/** Makes the typed text the tab's effect, if its meaning is clear. Gives undefined if the tab has changed meanwhile. */
export async function readTypedText(
  tab: Tab,
  text: string,
  runner: JobRunner,
): Promise<Inspection | undefined> {
  const { snapshot } = tab;
  const result = await runner.run('inspectText', text);
  if (!result || tab.snapshot !== snapshot) return undefined;
  if (result.effect) tab.amend({ effect: withLayoutOf(snapshot.effect, result.effect), text });
  return result;
}
