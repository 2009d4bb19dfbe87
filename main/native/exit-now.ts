import { loadKoffi } from './koffi';

const CURRENT_PROCESS = -1;

/** Ends the process without waiting for its threads, which every exit of Node's own does. */
export function exitNow(status: number): void {
  try {
    const koffi = loadKoffi();
    if (process.platform === 'win32') {
      const kernel = koffi.load('kernel32.dll');
      kernel.func('int __stdcall TerminateProcess(intptr_t process, uint32 status)')(CURRENT_PROCESS, status);
    } else {
      koffi.load(null).func('void _exit(int status)')(status);
    }
  } catch {
    // This loses the status, which is better than never ending.
    process.kill(process.pid, 'SIGKILL');
  }
}
