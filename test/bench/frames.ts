import { percentile } from './report';

const FRAME_US = 1e6 / 60;

/** The p95, over the frames in which anything ran, of all the time that the page's thread spent in tasks. */
export async function frameTimeDuring(page, action) {
  const session = await page.context().newCDPSession(page);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => value.forEach((event) => events.push(event)));
  await session.send('Tracing.start', { categories: '-*,disabled-by-default-devtools.timeline' });
  await action();
  await Promise.all([
    new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
    session.send('Tracing.end'),
  ]);
  const threads = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(({ tid }) => tid));
  const frames = new Map();
  for (const { name, tid, ts, tdur = 0 } of events) {
    const frame = Math.floor(ts / FRAME_US);
    if (name === 'RunTask' && threads.has(tid)) frames.set(frame, (frames.get(frame) ?? 0) + tdur / 1000);
  }
  if (frames.size < 20) throw new Error(`The trace has only ${frames.size} frames`);
  return percentile([...frames.values()], 0.95);
}
