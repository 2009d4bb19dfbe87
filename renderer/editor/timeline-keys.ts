import { moved, rangeOf, stretchedTo } from '../../common/edit/edits';
import { withFields } from '../../common/edit/event-edits';
import { isSamePoint, movedPoints, pointsOf, withPointValues } from '../../common/edit/points';
import { slotEndMs } from '../../common/effect/effect';
import { commandOfChartKey } from '../../common/ipc/commands';
import { clamp } from '../../common/numbers';
import { useView } from '../chart/view-store';
import { runCommand } from '../core/commands';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';
import { usePen } from './pen-store';

type Action = () => unknown;

const ARROWS: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const SEEK_STEP_MS = 10;

/** The keys of the focused chart. A held key is one gesture. */
export function useTimelineKeys(): (event: KeyboardEvent) => void {
  const tabs = useTabs();
  const editor = useEditor();
  const pen = usePen();
  const playBar = usePlayBar();
  const view = useView();
  let presses = 0;

  const seek = (toMs = playBar.positionMs): Promise<void> =>
    playBar.seek(Math.round(clamp(toMs, 0, view.farthestMs)));

  function nudge(x: number, y: number, isAlt: boolean): unknown {
    const gesture = `key ${presses}`;
    const { selection, points } = tabs.active;
    const key = isAlt ? 'frequency' : 'intensity';
    if (selection.length === 0) return seek(playBar.positionMs + x * (isAlt ? 1 : SEEK_STEP_MS));
    if (points.length > 0 && x) return editor.apply((effect) => movedPoints(effect, points, x), gesture);
    if (points.length > 0)
      return editor.apply((effect) => withPointValues(effect, points, key, (value) => value + y), gesture);
    if (y) return editor.applyToEach((event) => withFields(event, { [key]: event[key] + y }), gesture);
    if (!isAlt) return editor.apply((effect) => moved(effect, selection, x), gesture);
    if (selection.length === 1)
      return editor.applyToEach(
        (event) => withFields(event, { durationMs: slotEndMs(event) - event.startMs + x }),
        gesture,
      );
    const { fromMs, toMs } = rangeOf(editor.selected);
    return editor.apply(
      (effect) => stretchedTo(effect, selection, { fromMs, toMs: toMs + x * SEEK_STEP_MS }),
      gesture,
    );
  }

  function stepPoint(direction: 1 | -1, isExtending: boolean): void {
    const { effect, selection, points } = tabs.active;
    const all = direction > 0 ? pointsOf(effect, selection) : pointsOf(effect, selection).reverse();
    const last = points.at(-1);
    const next = all.at(last ? all.findIndex((point) => isSamePoint(point, last)) + 1 : 0);
    const kept = isExtending ? points.filter((point) => !next || !isSamePoint(point, next)) : [];
    tabs.active.select(selection, next ? [...kept, next] : kept);
  }

  /** Each Escape lets go of one thing. Only when nothing is left, or something plays, is it the window's Stop. */
  function escapeAction(): Action | undefined {
    const tab = tabs.active;
    if (playBar.isPlaying) return undefined;
    if (pen.stroke) return pen.cancel;
    if (pen.isHeld) return () => (pen.isHeld = false);
    if (tab.points.length > 0) return () => tab.select(tab.selection);
    return tab.selection.length > 0 ? () => tab.select([]) : undefined;
  }

  function actionFor({ key, shiftKey, altKey }: KeyboardEvent): Action | undefined {
    const arrow = ARROWS[key];
    const size = shiftKey ? (pen.isHeld ? 5 : 10) : 1;
    if (arrow) return () => (pen.isHeld ? pen.drawBy : nudge)(arrow[0] * size, arrow[1] * size, altKey);
    if (key === 'Enter' && pen.stroke) return pen.lift;
    if (key === 'Escape') return escapeAction();
    const command = commandOfChartKey(key === 'Backspace' ? 'Delete' : key);
    // With Alt, a letter opens a menu.
    if (command && !altKey) return () => runCommand(command);
    const actions: Record<string, Action | undefined> = {
      PageDown: () => editor.step(1, shiftKey),
      PageUp: () => editor.step(-1, shiftKey),
      '.': () => stepPoint(1, false),
      ',': () => stepPoint(-1, false),
      '>': () => stepPoint(1, true),
      '<': () => stepPoint(-1, true),
      '[': () => seek(editor.landmarkBeside(-1)),
      ']': () => seek(editor.landmarkBeside(1)),
      Home: () => seek(0),
      End: () => seek(playBar.lengthMs),
    };
    return actions[key];
  }

  return (event) => {
    const isChord = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    const action = isChord || event.isComposing ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat) presses++;
    void action();
  };
}
