// Tells whether this thread's timers are coarse. One late timer may only mean a busy machine, so it times a few
// timers of 1 ms in a row: where timers wait for a tick, each after the first takes a whole one.

/** A timer that is later than this, or one of 1 ms that takes longer, is not fine. */
const FINE_MS = 3;
const SAMPLES = 3;
const RECHECK_PERIOD_MS = 250;

export class TimerGauge {
  /** Also true while there is reason to doubt the timers, and no measure yet. */
  isCoarse = true;
  private isMeasuring = false;
  private measuredAtMs = -Infinity;

  constructor(
    private readonly nowMs: () => number,
    private readonly after: (delayMs: number, callback: () => void) => void,
  ) {}

  /** Hears how late a timer came. */
  note(latenessMs: number): void {
    if (this.isCoarse || latenessMs <= FINE_MS) return;
    this.isCoarse = true;
    this.measure();
  }

  /** Timers get finer when they are held, or when a busy spell ends. */
  recheck(): void {
    if (this.nowMs() - this.measuredAtMs > RECHECK_PERIOD_MS) this.measure();
  }

  measure(): void {
    if (this.isMeasuring) return;
    this.isMeasuring = true;
    this.after(1, () => this.sample(SAMPLES, 0));
  }

  /** A thread that was kept waiting can meet a tick by chance, so it takes two fine samples to trust the timers. */
  private sample(samplesLeft: number, fineSamples: number): void {
    if (samplesLeft === 0 || fineSamples === 2) {
      this.isCoarse = fineSamples < 2;
      this.isMeasuring = false;
      this.measuredAtMs = this.nowMs();
      return;
    }
    const startMs = this.nowMs();
    this.after(1, () => {
      const isFine = this.nowMs() - startMs <= FINE_MS;
      this.sample(samplesLeft - 1, fineSamples + Number(isFine));
    });
  }
}
