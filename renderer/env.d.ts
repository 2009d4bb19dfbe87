import type { Bridge } from '../common/ipc/contract';

declare global {
  interface Window {
    lab: Bridge;
  }
}
