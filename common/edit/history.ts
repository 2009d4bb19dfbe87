const MAX_STEPS = 500;

/** States are never changed in place, so each step shares with the next all that the edit left alone. */
export interface History<State> {
  past: State[];
  present: State;
  future: State[];
}

export function historyOf<State>(present: State): History<State> {
  return { past: [], present, future: [] };
}

/** With `isSameGesture` the state replaces the last one, so that the whole gesture is one step. */
export function recorded<State>(
  { past, present }: History<State>,
  next: State,
  isSameGesture = false,
): History<State> {
  return { past: isSameGesture ? past : [...past, present].slice(-MAX_STEPS), present: next, future: [] };
}

export function undone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  return past.length
    ? { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] }
    : history;
}

export function redone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  return future.length ? { past: [...past, present], present: future[0], future: future.slice(1) } : history;
}
