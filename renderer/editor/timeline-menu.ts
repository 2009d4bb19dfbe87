import { newEvent } from '../../common/edit/edits';
import { canJoin, canSplit } from '../../common/edit/split-join';
import { type HapticEvent, type Side, SIDES } from '../../common/effect/effect';
import { phrase, type Phrase, t } from '../../common/language/translate';
import { useLanes } from '../chart/lanes-store';
import { commandItem } from '../core/commands';
import { isByKeyboard, type MenuEntry } from '../core/context-menu-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';
import { hitOf, type Press, snappedTimeOf } from './timeline-gestures';
import { useTools } from './tools-store';

const SIDE_LABELS: Record<Side, Phrase> = {
  both: phrase`On Both Sides`,
  left: phrase`On the Left`,
  right: phrase`On the Right`,
};

function selectionMenu(atMs: number): MenuEntry[] {
  const editor = useEditor();
  const tools = useTools();
  const { effect, selection, points } = useTabs().active;
  const isCut = editor.selected.some((event) => canSplit(event, atMs));
  const sides = SIDES.map((side) => ({
    label: SIDE_LABELS[side].text,
    isChecked: editor.selected.every((event) => event.side === side),
    run: () => editor.applyToEach((event) => ({ ...event, side })),
  }));
  return [
    ...(['feel-selection', 'loop-selection'] as const).map(commandItem),
    'separator',
    ...(['cut', 'copy', 'duplicate'] as const).map(commandItem),
    {
      ...commandItem('delete'),
      ...(points.length > 0 && { label: points.length > 1 ? t`Delete the Points` : t`Delete the Point` }),
    },
    'separator',
    { label: t`Split Here`, isDisabled: !isCut, run: () => tools.splitAt(atMs) },
    { ...commandItem('join'), isDisabled: !canJoin(effect, selection) },
    { label: t`Add a Point Here`, isDisabled: !isCut, run: () => tools.addPoint(atMs) },
    ...(['fade-in', 'fade-out', 'repeat', 'reverse'] as const).map(commandItem),
    'separator',
    ...sides,
  ];
}

function emptyMenu(atMs: number, side: Side): MenuEntry[] {
  const tools = useTools();
  const lanes = useLanes();
  const add = (type: HapticEvent['type']): void => tools.insert([newEvent(type, 0, side)], atMs);
  return [
    { label: t`Add a Transient Here`, run: () => add('transient') },
    { label: t`Add a Continuous Event Here`, run: () => add('continuous') },
    { label: t`Paste Here`, isDisabled: tools.clipboard.length === 0, run: () => tools.paste(atMs) },
    'separator',
    { label: t`Add a Marker Here`, run: () => tools.addMarker(atMs) },
    { label: t`End the Effect Here`, run: () => tools.endAt(atMs) },
    'separator',
    ...(['selectAll', 'show-all'] as const).map(commandItem),
    { ...commandItem('side-lanes'), isChecked: lanes.areSided, isDisabled: lanes.areNeeded },
  ];
}

/** Selects what is under the pointer, and gives its menu. From the keyboard, "here" is the playhead. */
export function timelineMenuFor(press: Press): MenuEntry[] {
  const tab = useTabs().active;
  if (isByKeyboard(press.down)) {
    const atMs = Math.round(usePlayBar().positionMs);
    return tab.selection.length > 0 ? selectionMenu(atMs) : emptyMenu(atMs, 'both');
  }
  const hit = hitOf(press);
  const lane = press.frame.laneAt(press.placeOf(press.down).y) ?? 'frequency';
  if (!hit) return emptyMenu(snappedTimeOf(press), lane === 'frequency' ? 'both' : lane);
  const selection = tab.selection.includes(hit.index) ? tab.selection : [hit.index];
  const isPointChosen =
    hit.part === 'point' && tab.points.some(({ event, point }) => event === hit.index && point === hit.point);
  if (!isPointChosen)
    tab.select(selection, hit.part === 'point' ? [{ event: hit.index, point: hit.point }] : []);
  return selectionMenu(snappedTimeOf(press));
}
