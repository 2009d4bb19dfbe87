import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { followPointer } from '../../renderer/controls/follow-pointer';

beforeEach(() => void vi.stubGlobal('window', new EventTarget()));
afterEach(() => void vi.unstubAllGlobals());

const pointer = (type, clientX, more) =>
  Object.assign(new Event(`pointer${type}`), { clientX, clientY: 0, pointerId: 1, buttons: 1, ...more });
const move = (x, more) => pointer('move', x, more);
const up = (x, more) => pointer('up', x, { buttons: 0, ...more });
const escape = () => Object.assign(new Event('keydown'), { key: 'Escape' });

it.each([
  ['a press that barely moves for a click', [move(2), up(3)], ['click', 'end']],
  ['each move of a drag, also back at its start', [move(10), move(0), up(0)], [10, 0, 'release', 'end']],
  ["the release's own position", [move(10), up(20)], [10, 20, 'release', 'end']],
  ['a release far from the press for a drag', [up(20)], [20, 'release', 'end']],
  ['no move that has no button down', [move(10), move(90, { buttons: 0 }), up(10)], [10, 'release', 'end']],
  [
    'nothing of another finger',
    [move(90, { pointerId: 2 }), up(90, { pointerId: 2 }), up(0)],
    ['click', 'end'],
  ],
  [
    'a new press for the end of one whose release was lost',
    [move(10), pointer('down', 90), up(90)],
    [10, 'end'],
  ],
  ["the system's cancel", [move(10), pointer('cancel', 0), up(10)], [10, 'end']],
  ['Escape for a cancel', [move(10), escape(), up(10)], [10, 'end']],
])('takes %s', (_, events, expected) => {
  const heard = [];
  const down = { clientX: 0, clientY: 0, pointerId: 1, currentTarget: { setPointerCapture() {} } };
  followPointer(down, {
    move: ({ clientX }) => heard.push(clientX),
    release: () => heard.push('release'),
    click: () => heard.push('click'),
    end: () => heard.push('end'),
  });
  for (const event of events) globalThis.window.dispatchEvent(event);
  expect(heard).toEqual(expected);
});
