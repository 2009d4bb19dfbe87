// A script goes on making calls while its first vibration waits for a pad's handshake. Carried out at once, they
// would replace or stop that vibration before it began. So each waits as long as the first did, and that delay
// then shrinks until the calls have caught up.

import type { Cancel, Clock } from '../clock';
import type { MotorCommand } from './protocol';

/** Calls within this time of the first keep their spacing exactly. */
const EXACT_MS = 500;
/** After that, the delay shrinks by this share of the time that passes. */
const CATCH_UP_SHARE = 0.2;

export class Backlog {
  private readonly firstCallMs: number;
  private readonly waiting: { calledMs: number; command: MotorCommand }[] = [];
  private firstDelayMs?: number;
  private cancelNext?: Cancel;

  constructor(
    private readonly clock: Clock,
    private readonly carryOut: (command: MotorCommand) => void,
  ) {
    this.firstCallMs = clock.nowMs();
  }

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  /** A call made now would not have to wait. */
  get hasCaughtUp(): boolean {
    return this.isEmpty && this.delayOf(this.clock.nowMs()) <= 0;
  }

  add(command: MotorCommand): void {
    this.waiting.push({ calledMs: this.clock.nowMs(), command });
    this.scheduleNext();
  }

  /** The first vibration starts at this time. */
  begin(startMs: number): void {
    this.firstDelayMs = startMs - this.firstCallMs;
    this.scheduleNext();
  }

  /** Gives back all that waits, which is then not carried out. */
  abandon(): MotorCommand[] {
    this.cancelNext?.();
    return this.waiting.splice(0).map(({ command }) => command);
  }

  private delayOf(calledMs: number): number {
    const regainedMs = CATCH_UP_SHARE * Math.max(0, calledMs - this.firstCallMs - EXACT_MS);
    return Math.max(0, (this.firstDelayMs ?? Infinity) - regainedMs);
  }

  private scheduleNext(): void {
    this.cancelNext?.();
    const next = this.waiting.at(0);
    if (!next || this.firstDelayMs === undefined) return;
    this.cancelNext = this.clock.at(next.calledMs + this.delayOf(next.calledMs), () => {
      this.waiting.shift();
      this.carryOut(next.command);
      this.scheduleNext();
    });
  }
}
