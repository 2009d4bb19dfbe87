import { motionIn } from './motion-reports';
import { awaitInput, type HidHandle, type HidTransport, QUEUED_INPUTS } from './pad-model';

const SET_INPUT_MODE = 0x03;
const ENABLE_SENSORS = 0x40;
const InputMode = { fullState: 0x30, simple: 0x3f };
const STREAM_WAIT_MS = 100;
/** Few, since quitting waits for these. */
const TRIES = 2;

type Subcommand = [number: number, argument: number];

async function currentState(handle: HidHandle): Promise<Buffer | undefined> {
  for (let stale = 0; stale < QUEUED_INPUTS; stale++) {
    const input = await handle.read(0);
    if (!input?.length) break;
  }
  return awaitInput(handle, STREAM_WAIT_MS, (input) => input[0] === InputMode.fullState);
}

/**
 * Changes only what is not on already, since the system's driver or a game may be reading the sensor too.
 * The sensor's filter stays as it is, because it could not be read back to be restored.
 */
export function sensorSwitch(
  handle: HidHandle,
  transport: HidTransport,
  send: (number: number, argument: number, tries: number) => Promise<unknown>,
): (isOn: boolean) => Promise<void> {
  const undoing: Subcommand[] = [];
  return async (isOn) => {
    if (!isOn) {
      for (const subcommand of undoing.splice(0)) await send(...subcommand, TRIES);
      return;
    }
    const state = await currentState(handle);
    if (state && motionIn('switch', state)) return;
    undoing.push([ENABLE_SENSORS, 0]);
    await send(ENABLE_SENSORS, 1, TRIES);
    if (state) return;
    // On a cable, a pad that leaves the full mode stops answering.
    if (transport === 'bluetooth') undoing.push([SET_INPUT_MODE, InputMode.simple]);
    await send(SET_INPUT_MODE, InputMode.fullState, TRIES);
  };
}
