import { loadKoffi } from './koffi';

const PERIOD_MS = 1;
const CURRENT_PROCESS = -1;
const PROCESS_POWER_THROTTLING = 4;
const THROTTLING_VERSION = 1;
const IGNORE_TIMER_RESOLUTION = 0x4;

type Release = () => void;
type Hold = () => Release;

const holdNothing: Hold = () => () => undefined;
let hold: Hold | undefined;

/** Windows 11 ignores the request of a process whose window is hidden, unless that throttling is switched off. */
function insistOnFineTimers(): void {
  try {
    const setInformation = loadKoffi()
      .load('kernel32.dll')
      .func('int __stdcall SetProcessInformation(intptr_t process, int kind, void *state, uint32 bytes)');
    const state = Uint32Array.of(THROTTLING_VERSION, IGNORE_TIMER_RESOLUTION, 0);
    setInformation(CURRENT_PROCESS, PROCESS_POWER_THROTTLING, state, state.byteLength);
  } catch {
    // A Windows without the call has no such throttling.
  }
}

function loadHold(): Hold {
  if (process.platform !== 'win32') return holdNothing;
  try {
    const winmm = loadKoffi().load('winmm.dll');
    const begin = winmm.func('uint32 __stdcall timeBeginPeriod(uint32 periodMs)');
    const end = winmm.func('uint32 __stdcall timeEndPeriod(uint32 periodMs)');
    insistOnFineTimers();
    return () => {
      begin(PERIOD_MS);
      return () => {
        end(PERIOD_MS);
      };
    };
  } catch {
    // The clock notices coarse timers by itself, and keeps time at the cost of more CPU.
    return holdNothing;
  }
}

/** Asks Windows for timers of 1 ms in place of 15.6, until the release is called. Other systems have them anyway. */
export function holdFineTimers(): Release {
  hold ??= loadHold();
  return hold();
}
