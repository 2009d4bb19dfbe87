import { startAdbServer } from '../phone-rig/adb-server';
import { continuous, ohosFile, points } from '../support/ohos';
import { fileWith, runPlayer } from './harness';
import { against, median, medians, ms, printRow } from './report';

const CALLS = '40';

/** Gives the p50 from a call to the phone's having its whole command. */
const latencyOf = (source) => async () => {
  const server = await startAdbServer();
  try {
    const { vibrations } = await server.plug();
    const printed = await runPlayer('calls', [CALLS, source], { ...server.env, HAPTIC_LAB_PHONES: '1' });
    const callsMs = printed
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).t_ms);
    // A call that was stopped before it arrived counts until the next one does.
    const arrivalOf = (calledMs) =>
      vibrations.find(({ receivedMs }) => receivedMs >= calledMs)?.receivedMs ?? Infinity;
    return median(callsMs.map((calledMs) => arrivalOf(calledMs) - calledMs));
  } finally {
    await server.close();
  }
};

export async function phone() {
  const curve = points([0, 0.2], [20, 1, 5], [50, 0.5, -5], [78, 0]);
  const file = fileWith(
    ohosFile(...Array.from({ length: 128 }, (_, index) => continuous(index * 78, 78, 90, 40, curve))),
  );
  const { long, click } = await medians({ long: latencyOf(file), click: latencyOf('time:20') });
  printRow(
    'A call to its arrival at an emulated phone, 10 s of curves, p50',
    ms(long),
    against(long, 'a click', click),
    'under 10 ms',
    long < 10,
  );
}
