import { getPriority, setPriority } from 'node:os';
import { callOffThread, loadKoffi, type NativeFunction } from './koffi';

/** The four threads of Node's pool take single calls in turn, so with this many each gets one. */
const POOL_CALLS = 12;
const CURRENT_THREAD_ON_WINDOWS = -2;
const THREAD_PRIORITY_HIGHEST = 2;
const SCHED_SETATTR: Partial<Record<NodeJS.Architecture, number>> = { x64: 314, arm64: 274 };
const SchedAttr = { bytes: 48, size: 0, nice: 16, runtime: 24 };
const SHORTEST_SLICE_NS = 100_000n;
/** Where it may, Chromium gives the threads that paint -8. */
const ABOVE_DISPLAY_NICE = -18;

interface Request {
  native: NativeFunction;
  input: unknown[];
}

function windowsRequest(): Request {
  const native = loadKoffi()
    .load('kernel32.dll')
    .func('int __stdcall SetThreadPriority(intptr_t thread, int priority)');
  return { native, input: [CURRENT_THREAD_ON_WINDOWS, THREAD_PRIORITY_HIGHEST] };
}

/** From Linux 6.12, a thread that asks for short slices goes first when it wakes. That needs no privilege. */
function linuxRequest(callNumber: number): Request {
  try {
    // On Linux this is the calling thread alone.
    setPriority(ABOVE_DISPLAY_NICE);
  } catch {
    // Most users may not, and then neither may Chromium.
  }
  const native = loadKoffi()
    .load(null)
    .func('long syscall(long number, long thread, void *attributes, long flags)');
  const attributes = Buffer.alloc(SchedAttr.bytes);
  attributes.writeUInt32LE(SchedAttr.bytes, SchedAttr.size);
  attributes.writeInt32LE(getPriority(), SchedAttr.nice);
  attributes.writeBigUInt64LE(SHORTEST_SLICE_NS, SchedAttr.runtime);
  return { native, input: [callNumber, 0, attributes, 0] };
}

function requestOfSystem(): Request | undefined {
  if (process.platform === 'win32') return windowsRequest();
  const callNumber = SCHED_SETATTR[process.arch];
  return process.platform === 'linux' && callNumber ? linuxRequest(callNumber) : undefined;
}

/** Asks that this thread, and the pool that makes its writes, get a core as soon as they wake, even while the window paints. */
export async function makeThreadsPrompt(): Promise<void> {
  try {
    const request = requestOfSystem();
    if (!request) return;
    request.native(...request.input);
    for (let call = 0; call < POOL_CALLS; call++) await callOffThread(request.native, ...request.input);
  } catch {
    // Without it, reports are only less even on a busy machine.
  }
}
