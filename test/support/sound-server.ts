import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from './files';
import { channelsOf } from './sounds';

const MAPS = { 2: 'front-left,front-right', 4: 'front-left,front-right,rear-left,rear-right' };

/** A PulseAudio server of the test's own, with null sinks whose channels can be recorded. */
export async function soundServer() {
  const folder = scratchFolder();
  const socket = join(folder, 'socket');
  const env = { PULSE_SERVER: `unix:${socket}` };
  const options = {
    env: { ...process.env, ...env, HOME: folder, XDG_RUNTIME_DIR: folder, XDG_CONFIG_HOME: folder },
  };
  const start = (program, args) => {
    const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'ignore'] });
    const closed = new Promise((resolve) => child.once('close', resolve));
    onTestFinished(async () => void (child.kill('SIGKILL') && (await closed)));
    return child;
  };
  const pactl = (...args) => spawnSync('pactl', args, { ...options, encoding: 'utf8' });
  start('pulseaudio', [
    '-n',
    '--exit-idle-time=-1',
    '--disable-shm',
    '-L',
    `module-native-protocol-unix auth-anonymous=1 socket=${socket}`,
  ]);
  await expect.poll(() => pactl('info').status).toBe(0);

  function addOutput(name, channels) {
    pactl(
      'load-module',
      'module-null-sink',
      `sink_name=${name}`,
      'rate=48000',
      `channel_map=${MAPS[channels]}`,
      `sink_properties=device.description=${name}`,
    );
    const chunks = [];
    start('parec', [
      '-d',
      `${name}.monitor`,
      '--format=s16le',
      '--rate=48000',
      '--latency-msec=30',
      `--channels=${channels}`,
      `--channel-map=${MAPS[channels]}`,
    ]).stdout.on('data', (chunk) => chunks.push(chunk));
    return {
      heard: () => channelsOf(Buffer.concat(chunks), channels),
    };
  }
  return { env, addOutput };
}
