import { moved } from '../../common/edit/edits';
import { withFields, withPoint } from '../../common/edit/event-edits';
import { curveOf, slotEndMs } from '../../common/effect/effect';
import { clamp } from '../../common/numbers';
import { useView } from '../chart/view-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useEditor } from './editor-store';

const ARROWS: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const SEEK_STEP_MS = 10;

/** The keys of the focused chart. A held key is one gesture. */
export function useTimelineKeys(): (event: KeyboardEvent) => void {
  const editor = useEditor();
  const playBar = usePlayBar();
  const view = useView();
  let presses = 0;

  function nudge(x: number, y: number, isAlt: boolean): unknown {
    const gesture = `key ${presses}`;
    const { point } = editor;
    if (editor.selection.length === 0)
      return playBar.seek(clamp(playBar.positionMs + x * SEEK_STEP_MS, 0, view.extentMs));
    if (point !== undefined) {
      return editor.changeCurve((event) => {
        const { timeMs, gain, frequencyShift } = curveOf(event)[point];
        return withPoint(
          event,
          point,
          x
            ? { timeMs: timeMs + x }
            : isAlt
              ? { frequencyShift: frequencyShift + y }
              : { gain: gain + y / 100 },
        );
      }, gesture);
    }
    if (x && !isAlt) return editor.apply((effect, selection) => moved(effect, selection, x), gesture);
    return editor.applyToEach((event) => {
      if (x) return withFields(event, { durationMs: slotEndMs(event) - event.startMs + x });
      return withFields(
        event,
        isAlt ? { frequency: event.frequency + y } : { intensity: event.intensity + y },
      );
    }, gesture);
  }

  function stepPoint(direction: number): void {
    const count = editor.curved ? curveOf(editor.curved).length : 0;
    const next = (editor.point ?? (direction > 0 ? -1 : count)) + direction;
    editor.point = next >= 0 && next < count ? next : undefined;
  }

  function actionFor({ key, shiftKey, altKey }: KeyboardEvent): (() => unknown) | undefined {
    const arrow = ARROWS[key];
    const size = shiftKey ? 10 : 1;
    if (arrow) return () => nudge(arrow[0] * size, arrow[1] * size, altKey);
    const actions: Record<string, (() => unknown) | undefined> = {
      pagedown: () => editor.step(1, shiftKey),
      pageup: () => editor.step(-1, shiftKey),
      '.': () => stepPoint(1),
      ',': () => stepPoint(-1),
      t: () => editor.add('transient'),
      c: () => editor.add('continuous'),
      p: () => editor.addPoint(playBar.positionMs - (editor.curved?.startMs ?? 0)),
      delete: editor.remove,
      backspace: editor.remove,
      enter: editor.feelSelection,
      escape: () => editor.select([]),
      home: () => playBar.seek(0),
    };
    return actions[key.toLowerCase()];
  }

  return (event) => {
    const action = event.ctrlKey || event.metaKey ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat) presses++;
    void action();
  };
}
