import type { Effect } from '../effect/effect';
import type { TimeRange } from '../effect/outline';

export const MAX_COUNT = 1000;

/** From the second repeat on, a phone waits this long between the repeats of a preset. */
const REPEAT_PAUSE_MS = 10;
const SHORTEST_LOOP_MS = 10;

export interface PlayOptions {
  /** 1..100, scales the intensity. Default 100. */
  strength?: number;
  /** How many times the effect plays. Default 1. */
  count?: number;
  /** Where the first pass starts. Default 0. */
  fromMs?: number;
  /** Repeats this range until stopped, whatever the count. */
  loop?: TimeRange;
  /** How long to wait before the start. Default 0. */
  leadMs?: number;
}

export interface Program extends PlayOptions {
  effect: Effect;
}

/** One run through a range of the effect. */
export interface Pass extends TimeRange {
  index: number;
  /** When it starts, from the start of the program. */
  startMs: number;
}

/** The passes of a program, computed when asked for, so that a thousand repeats cost no more than one. */
export class Passes {
  readonly durationMs: number;
  private readonly count: number;
  private readonly range: TimeRange;
  private readonly first: Pass;
  private readonly periodMs: number;

  constructor(lengthMs: number, { count = 1, fromMs = 0, loop }: PlayOptions) {
    this.count = loop ? Infinity : count;
    this.range = loop
      ? { fromMs: loop.fromMs, toMs: Math.max(loop.toMs, loop.fromMs + SHORTEST_LOOP_MS) }
      : { fromMs: 0, toMs: lengthMs };
    const { toMs } = this.range;
    this.first = { index: 0, startMs: 0, fromMs: Math.min(fromMs, toMs), toMs };
    this.periodMs = toMs - this.range.fromMs + (loop ? 0 : REPEAT_PAUSE_MS);
    const last = this.pass(count - 1);
    this.durationMs = loop ? Infinity : last.startMs + last.toMs - last.fromMs;
  }

  /** The passes that touch a range of time since the program's start. */
  between(fromMs: number, toMs: number): Pass[] {
    const passes: Pass[] = [];
    const lastIndex = this.indexAt(toMs);
    for (let index = this.indexAt(fromMs); index <= lastIndex; index++) passes.push(this.pass(index));
    return passes;
  }

  positionAt(elapsedMs: number): { pass: number; positionMs: number } {
    const { index, startMs, fromMs, toMs } = this.pass(this.indexAt(elapsedMs));
    return { pass: index, positionMs: Math.min(toMs, fromMs + Math.max(0, elapsedMs - startMs)) };
  }

  private indexAt(elapsedMs: number): number {
    const afterFirstMs = elapsedMs - (this.first.toMs - this.first.fromMs);
    return afterFirstMs < 0 ? 0 : Math.min(this.count - 1, 1 + Math.floor(afterFirstMs / this.periodMs));
  }

  private pass(index: number): Pass {
    if (index === 0) return this.first;
    const startMs = this.first.toMs - this.first.fromMs + (index - 1) * this.periodMs;
    return { index, startMs, ...this.range };
  }
}
