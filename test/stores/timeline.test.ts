import { describe, expect, it } from 'vitest';
import { shallowRef } from 'vue';
import { Signal } from '../../common/effect/signal';
import { Frame } from '../../renderer/chart/frame';
import { useLanes } from '../../renderer/chart/lanes-store';
import { useView } from '../../renderer/chart/view-store';
import { useEditor } from '../../renderer/editor/editor-store';
import { doubleClick, gestureOf } from '../../renderer/editor/timeline-gestures';
import { useTimelineKeys } from '../../renderer/editor/timeline-keys';
import { timelineMenuFor } from '../../renderer/editor/timeline-menu';
import { useTools } from '../../renderer/editor/tools-store';
import { hum, shape, tap } from '../../resources/presets/notation';
import { presetFile } from '../support/samples';
import { openFile } from '../workbench/workbench';

const HILL = shape(100, 80, 50, [
  [0, 0],
  [100, 1],
  [200, 0.5],
  [300, 0.5],
  [400, 0],
]);
const near = (value) => expect.closeTo(value, 0);
const starts = ({ events }) => events.map(({ startMs }) => startMs);
const intensityAt = (effect, timeMs) => Math.round(new Signal(effect).at(timeMs).left.intensity);

/** A place is a time, a lane and a value in it. */
async function openEvents(...events) {
  const lab = await openFile(presetFile({ events }));
  const onKey = useTimelineKeys();
  const frameNow = () => new Frame(useView().range, 1000, 600, useLanes().shown);

  function eventAt([timeMs, lane, value], more) {
    return { clientX: frameNow().xOf(timeMs), clientY: frameNow().yOf(lane, value), button: 0, ...more };
  }
  const pressAt = (place, more) => ({
    frame: frameNow(),
    down: eventAt(place, more),
    placeOf: ({ clientX, clientY }) => ({ x: clientX, y: clientY }),
  });

  return {
    ...lab,
    effect: () => lab.tabs.active.effect,
    /** What the last action made, after a check that one Undo takes it back. */
    oneStep() {
      const { effect, history } = lab.tabs.active;
      expect(history.past.map((step) => step.effect)).toEqual([{ events }]);
      return effect;
    },
    async press(...chords) {
      for (const chord of chords) {
        const keys = chord.split('+');
        onKey({
          key: keys.at(-1),
          shiftKey: keys.includes('Shift'),
          altKey: keys.includes('Alt'),
          preventDefault() {},
        });
        await lab.settle();
      }
    },
    click(place, more) {
      const gesture = gestureOf(pressAt(place, more), shallowRef());
      gesture.click();
      gesture.end();
    },
    drag(from, ...places) {
      const gesture = gestureOf(pressAt(from), shallowRef());
      for (const place of places) gesture.move(eventAt(place));
      gesture.release?.();
      gesture.end();
    },
    doubleClick: (place) => doubleClick(pressAt(place)),
    choose: (place, label) =>
      timelineMenuFor(pressAt(place, { button: 2 }))
        .find((entry) => entry.label === label)
        .run(),
  };
}

describe('a key, as one step,', () => {
  const ALL = ['PageDown', 'Shift+PageDown'];
  const at =
    (...timesMs) =>
    (effect) =>
      timesMs.map((timeMs) => intensityAt(effect, timeMs));
  const spans = ({ events }) => events.map(({ startMs, durationMs }) => [startMs, durationMs]);

  it.each([
    ['splits at the playhead', [']', 'Shift+ArrowRight', 's'], starts, [100, 600, 200]],
    ['joins', [...ALL, 'j'], spans, [[100, 900]]],
    ['fades the selection in', ['PageUp', 'i'], at(650), [25]],
    ['fades the whole effect out', ['o'], at(950), [25]],
    ['repeats', ['PageUp', 'r'], starts, [100, 600, 1100, 1600, 2100]],
    ['moves an event', ['PageUp', 'Shift+ArrowRight'], starts, [100, 610]],
    ['weakens an event', ['PageUp', 'ArrowDown'], at(700), [49]],
    ['sharpens an event', ['PageUp', 'Alt+Shift+ArrowUp'], ({ events }) => events[1].frequency, 60],
    ['shortens an event', ['PageUp', 'Alt+ArrowLeft'], ({ events }) => events[1].durationMs, 399],
    ['stretches several', [...ALL, 'Alt+Shift+ArrowRight'], (effect) => spans(effect)[1], [656, 444]],
    ['deletes', ['PageUp', 'Backspace'], starts, [100]],
    ['adds a marker', [']', 'm'], ({ markers }) => markers, [{ timeMs: 100, name: 'Marker 1' }]],
    ['ends the effect in silence', ['End', 'Shift+ArrowRight', 'e'], ({ lengthMs }) => lengthMs, 1100],
    ['lifts two points', ['PageDown', '.', '.', '.', '>', 'Shift+ArrowUp'], at(200, 300, 400), [80, 50, 50]],
    [
      'draws',
      ['End', 'd', 'Shift+ArrowRight', 'Shift+ArrowUp', 'Shift+ArrowRight', 'Enter'],
      at(1001, 1150),
      [50, 75],
    ],
  ])('%s', async (_, keys, measure, expected) => {
    const { press, oneStep } = await openEvents(HILL, hum(600, 400, 50, 50));
    await press(...keys);
    expect(measure(oneStep())).toEqual(expected);
  });

  it('makes no twin of a tap or of a point', async () => {
    const { press, effect } = await openEvents(HILL);
    await press('t', 't', ']', ']', ']', 'p', 'p');
    expect([starts(effect()), effect().events[0]]).toEqual([[100, 0, 48], HILL]);
  });
});

describe('a drag, as one step,', () => {
  it.each([
    ['moves an event by its body', [250, 'both', 20], [350, 'both', 20], { startMs: 200, durationMs: 300 }],
    ['moves its end', [400, 'both', 20], [500, 'both', 20], { startMs: 100, durationMs: 400 }],
    ['moves its start', [100, 'both', 20], [150, 'both', 20], { startMs: 150, durationMs: 250 }],
    ['sets its intensity', [250, 'both', 60], [250, 'both', 90], { startMs: 100, intensity: near(90) }],
    ['sets its frequency', [250, 'frequency', 0], [250, 'frequency', 40], { frequency: near(40) }],
    ['snaps it to its neighbour', [250, 'both', 20], [799, 'both', 20], { startMs: 652 }],
  ])('%s', async (_, from, to, expected) => {
    const { drag, oneStep } = await openEvents(hum(100, 300, 60, 0), tap(952, 50, 0));
    drag(from, [0, 'both', 50], to);
    expect(oneStep().events[0]).toMatchObject(expected);
  });

  it('moves an event to the other side', async () => {
    const { run, drag, oneStep } = await openEvents(hum(100, 300, 60, 0));
    await run('side-lanes');
    drag([250, 'right', 20], [250, 'left', 20]);
    expect(oneStep().events[0].side).toBe('left');
  });

  it('moves the points that a box has caught', async () => {
    const { click, drag, oneStep } = await openEvents(HILL, tap(952, 50, 50));
    click([250, 'both', 20]);
    drag([280, 'both', 75], [420, 'both', 30]);
    drag([300, 'both', 40], [330, 'both', 60]);
    expect(oneStep().events[0].curve.map(({ timeMs, gain }) => [timeMs, gain * 80])).toEqual([
      [0, 0],
      [100, 80],
      [230, near(60)],
      [330, near(60)],
      [400, 0],
    ]);
  });

  it('draws with the pen', async () => {
    const { run, drag, oneStep } = await openEvents(HILL, tap(952, 50, 50));
    await run('draw');
    drag([600, 'both', 10], [700, 'both', 90], [900, 'both', 20]);
    expect([650, 700, 800].map((timeMs) => intensityAt(oneStep(), timeMs))).toEqual([50, 90, 55]);
  });

  it('plays the event when it ends', async () => {
    const { drag, wait, pad } = await openEvents(hum(100, 300, 60, 0), tap(952, 50, 0));
    drag([250, 'both', 20], [350, 'both', 20]);
    await wait(1100);
    expect([pad.onsetsMs, pad.reports[0].amplitudes]).toEqual([[0], [0.6, 0]]);
  });
});

describe('a selection', () => {
  it('is made by a box, narrowed by a click, and toggled with Shift', async () => {
    const { drag, click, tabs } = await openEvents(hum(100, 300, 60, 0), tap(952, 50, 0));
    drag([50, 'both', 95], [1000, 'both', 30]);
    expect(tabs.active.selection).toEqual([0, 1]);
    click([250, 'both', 20]);
    expect(tabs.active.selection).toEqual([0]);
    click([960, 'both', 20], { shiftKey: true });
    click([250, 'both', 20], { shiftKey: true });
    expect(tabs.active.selection).toEqual([1]);
  });

  it.each([
    [
      ['copy', 'paste'],
      [100, 952, 0],
    ],
    [
      ['cut', 'paste'],
      [952, 0],
    ],
    [['duplicate'], [100, 952, 400]],
    [['selectAll', 'delete'], []],
  ])('takes %j', async (commands, expected) => {
    const { click, run, effect } = await openEvents(hum(100, 300, 60, 0), tap(952, 50, 0));
    click([250, 'both', 20]);
    await run(...commands);
    expect(starts(effect())).toEqual(expected);
  });
});

describe('a double-click', () => {
  it('adds a tap that is snapped, at the height of the click, and leaves the playhead alone', async () => {
    const { doubleClick, oneStep, playBar } = await openEvents(hum(700, 300, 80, 50));
    doubleClick([299, 'both', 65]);
    expect([oneStep().events[1], playBar.positionMs]).toMatchObject([
      { startMs: 300, intensity: near(65) },
      0,
    ]);
  });

  it('adds a point to an event, and deletes it again', async () => {
    const { doubleClick, effect } = await openEvents(hum(700, 300, 80, 50));
    doubleClick([851, 'both', 30]);
    expect(intensityAt(effect(), 850)).toBe(30);
    doubleClick([850, 'both', 30]);
    expect(intensityAt(effect(), 850)).toBe(80);
  });
});

describe("a tool's options", () => {
  it('shape a fade', async () => {
    const { run, oneStep } = await openEvents(hum(0, 1000, 100, 50));
    Object.assign(useTools().fadeOptions, { durationMs: 600, easing: 'gentle' });
    await run('fade-in');
    expect(intensityAt(oneStep(), 300)).toBe(25);
  });

  it('space the copies of a repeat', async () => {
    const { run, oneStep } = await openEvents(hum(0, 1000, 100, 50));
    Object.assign(useTools().repeatOptions, { copies: 2, gapMs: 30 });
    await run('repeat');
    expect(starts(oneStep())).toEqual([0, 1030, 2060]);
  });
});

it.each([
  ['Split Here', [{ startMs: 0 }, { startMs: 400 }]],
  ['On the Right', [{ side: 'right' }]],
])('carries out "%s" of the context menu on what is under the pointer', async (label, events) => {
  const { choose, oneStep } = await openEvents(hum(0, 1000, 100, 50));
  choose([400, 'both', 50], label);
  expect(oneStep().events).toMatchObject(events);
});

describe('the view', () => {
  it('follows an effect that an undo has shortened, and so does the playhead', async () => {
    const { press, run, playBar } = await openEvents(hum(0, 800, 100, 50));
    useEditor().apply(() => ({ events: [hum(0, 9000, 100, 50)] }));
    await press('End');
    await run('undo');
    expect([useView().range.toMs < 900, playBar.positionMs]).toEqual([true, 800]);
  });

  it("zooms out past the effect's end, and back to fit", async () => {
    const { run } = await openEvents(hum(0, 800, 100, 50));
    await run('zoom-out', 'zoom-out', 'zoom-out');
    expect(useView().range.toMs).toBeGreaterThan(3000);
    await run('show-all');
    expect(useView().range.toMs).toBeLessThan(900);
  });
});
