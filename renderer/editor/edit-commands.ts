import { rangeOf, reversed, swapped } from '../../common/edit/edits';
import type { Actions } from '../core/commands';
import { focusTimeline } from '../core/focus';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';
import { usePen } from './pen-store';
import { useTools } from './tools-store';

export const EDIT_COMMANDS = {
  undo: () => useTabs().active.undo(),
  redo: () => useTabs().active.redo(),
  cut: () => useTools().cut(),
  copy: () => useTools().copy(),
  paste: () => useTools().paste(),
  duplicate: () => useTools().duplicate(),
  delete: () => useTools().remove(),
  selectAll: () => useTabs().active.select(useEditor().everything()),
  'select-points': () => useTools().selectPoints(),
  'add-transient': () => useTools().add('transient'),
  'add-continuous': () => useTools().add('continuous'),
  'add-point': () => useTools().addPoint(),
  'add-marker': () => useTools().addMarker(),
  'set-length': () => useTools().endAt(),
  split: () => useTools().splitAt(),
  join: () => useTools().join(),
  'fade-in': () => useTools().fade('in'),
  'fade-out': () => useTools().fade('out'),
  repeat: () => useTools().repeat(),
  reverse: () => useEditor().transform(reversed),
  'swap-sides': () => useEditor().transform(swapped),
  'feel-selection': () => useEditor().feelSelection(),
  draw() {
    usePen().isHeld = !usePen().isHeld;
    focusTimeline();
  },
  'loop-selection'() {
    const { selected } = useEditor();
    usePlayBar().loop(selected.length > 0 ? rangeOf(selected) : 'all');
  },
} satisfies Actions;
