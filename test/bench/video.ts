import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from '../support/launch';
import { newFolder } from './harness';
import { percentile, printRow, short } from './report';

const ffmpeg = (...flags) => execFileSync('ffmpeg', ['-v', 'error', ...flags]);

/** Twelve minutes of noisy 720p with sound. The top left corner counts the frames from 0 to 9 by its brightness, in steps that outlast the encoder. */
function largeVideo() {
  const [piece, whole] = ['piece.mp4', 'whole.mp4'].map((name) => join(newFolder(), name));
  const picture =
    "testsrc2=s=1280x720:r=25:d=4,noise=alls=30:allf=t[all];color=s=64x64:r=25:d=4,format=yuv420p,geq=lum='16+22*mod(N,10)':cb=128:cr=128[count];[all][count]overlay";
  const rate = ['-preset', 'ultrafast', '-g', '50', '-b:v', '14M', '-maxrate', '14M', '-bufsize', '2M'];
  ffmpeg('-f', 'lavfi', '-i', picture, ...rate, piece);
  ffmpeg(
    '-stream_loop',
    '179',
    '-i',
    piece,
    '-f',
    'lavfi',
    '-i',
    'sine=f=200:b=4:d=720',
    '-c:v',
    'copy',
    whole,
  );
  return whole;
}

/** Shared pages count once, split among the processes that share them. */
function megabytesOf(pids) {
  const kilobytesOf = (pid) =>
    Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]);
  return pids.reduce((sum, pid) => sum + kilobytesOf(pid), 0) / 1024;
}

/** In the page: by how many frames the picture is behind the playhead, at each frame of the screen. */
async function framesBehind() {
  const { document, requestAnimationFrame } = globalThis;
  const corner = new globalThis.OffscreenCanvas(1, 1).getContext('2d');
  const lags = [];
  while (lags.length < 300) {
    await new Promise(requestAnimationFrame);
    corner.drawImage(document.querySelector('[aria-label=Video] canvas'), 3, 3, 1, 1, 0, 0, 1, 1);
    const shown = Math.round(corner.getImageData(0, 0, 1, 1).data[1] / ((22 * 255) / 219));
    const due = Math.floor(document.querySelector('[aria-label=Position]').ariaValueNow / 40);
    lags.push(Math.abs(((due - shown + 15) % 10) - 5));
  }
  return lags;
}

export async function video() {
  const path = largeVideo();
  const { app, page } = await launch({ home: newFolder() });
  const pids = await app.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
  const beforeMb = megabytesOf(pids);
  let peakMb = 0;
  const sampling = setInterval(() => (peakMb = Math.max(peakMb, megabytesOf(pids))), 200);
  await app.evaluate(({ app }, file) => app.emit('second-instance', {}, [], '', { files: [file] }), path);
  await page.getByRole('button', { name: 'Next frame' }).waitFor({ timeout: 120_000 });
  await page.waitForTimeout(2000);
  clearInterval(sampling);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  const lags = await page.evaluate(framesBehind);
  const lag = percentile(lags, 0.95);
  await app.close();
  const size = `${short(statSync(path).size / 1e9)} GB`;
  printRow(
    `Memory while a video of ${size} opens`,
    `${short(peakMb)} MB`,
    `${short(beforeMb)} MB before`,
    'under 500 MB',
    peakMb < 500,
  );
  printRow('Its picture against the playhead while playing, p95', `${lag} frames`, '', '1 frame', lag <= 1);
}
