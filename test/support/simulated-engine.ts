import { HEAVY_AND_LIGHT } from '../../common/device';
import { Engine } from '../../main/engine/engine';
import { Dispatcher } from '../../main/engine/playback/dispatcher';

const settle = () => new Promise((resolve) => setImmediate(resolve));

export class FakeClock {
  timeMs = 0;
  alarms = new Set();

  nowMs = () => this.timeMs;
  after = (delayMs, callback) => this.at(this.timeMs + delayMs, callback);

  keepFine = (isNeeded) => (this.isFine = isNeeded);

  at(deadlineMs, callback) {
    const alarm = { deadlineMs, callback };
    this.alarms.add(alarm);
    return () => this.alarms.delete(alarm);
  }

  async advance(durationMs) {
    const endMs = this.timeMs + durationMs;
    for (;;) {
      await settle();
      const [next] = [...this.alarms].sort((first, second) => first.deadlineMs - second.deadlineMs);
      if (!next || next.deadlineMs > endMs) break;
      this.alarms.delete(next);
      this.timeMs = Math.max(this.timeMs, next.deadlineMs);
      next.callback();
    }
    this.timeMs = endMs;
  }
}

export const gapsOf = (reports) =>
  reports.slice(1).map(({ timeMs }, index) => timeMs - reports[index].timeMs);

/** A pad that records what it is sent. */
export class RecordingPad {
  isPlugged = true;
  reports = [];
  writeMs = 0;
  /** How many of the next writes fail, although it is plugged in. */
  failures = 0;

  constructor(name, profile = { motors: HEAVY_AND_LIGHT, gapMs: 10, resendMs: 1000 }) {
    this.description = { name, route: 'hid', transport: 'usb', profile };
  }

  get amplitudes() {
    return this.reports.at(-1)?.amplitudes ?? this.description.profile.motors.map(() => 0);
  }

  get isOn() {
    return this.amplitudes.some(Boolean);
  }

  /** The times at which it went from rest to motion. */
  get onsetsMs() {
    const isOn = (report) => report?.amplitudes.some(Boolean);
    return this.reports
      .filter((report, index) => isOn(report) && !isOn(this.reports[index - 1]))
      .map(({ timeMs }) => timeMs);
  }

  open(clock) {
    const check = async () => {
      if (!this.isPlugged) throw new Error('unplugged');
    };
    const write = async (levels) => {
      if (!this.isPlugged) return check();
      if (this.failures-- > 0) throw new Error('timed out');
      if (this.writeMs) await new Promise((resolve) => clock.after(this.writeMs, resolve));
      this.reports.push({ timeMs: clock.nowMs(), amplitudes: levels.map(({ amplitude }) => amplitude) });
    };
    return check().then(() => ({ write, poll: check, close: async () => {} }));
  }
}

/** The real engine and dispatcher on one thread, with an injected clock and recording pads. */
export async function simulatedEngine(
  pads = [new RecordingPad('Pad')],
  moreBackends = [],
  tunings = undefined,
) {
  const clock = new FakeClock();
  const inbox = [];
  let listener;
  const link = {
    isHeld: false,
    listen: (onMessage) => (listener = onMessage),
    send: (command) => dispatcher.handle(structuredClone(command)),
    catchUp: () => {
      while (inbox.length > 0) listener(inbox.shift());
    },
    hold: (isHeld) => (link.isHeld = isHeld),
    closeSync: () => {},
  };
  const found = (pad) => ({
    description: pad.description,
    identity: pad.description.name,
    place: pad.description.name,
    address: '',
    open: () => pad.open(clock),
  });
  const backend = {
    route: 'hid',
    list: async () => ({ pads: pads.filter((pad) => pad.isPlugged).map(found), faults: [] }),
  };
  const post = (message) => {
    inbox.push(structuredClone(message));
    queueMicrotask(link.catchUp);
  };
  const dispatcher = new Dispatcher({ backends: [backend, ...moreBackends], clock, post, scanPeriodMs: 100 });
  const engine = new Engine(link, tunings);
  void dispatcher.deviceWatcher.start();
  await settle();
  return { engine, clock, link, pads, pad: pads[0] };
}
