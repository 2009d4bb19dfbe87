import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startAdbd } from './adbd';
import { Android } from './android';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Keeps a server from looking for real devices, and from writing to the user's home. */
export const adbEnvironment = (port, home) => ({
  ANDROID_ADB_SERVER_PORT: String(port),
  HOME: home,
  TMPDIR: home,
  ADB_EMU: '0',
  ADB_USB: '0',
  ADB_MDNS: '0',
});

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(Boolean(socket.destroy())));
    socket.on('error', () => resolve(false));
  });

/** The real adb server, on a port of its own. */
export async function startAdbServer(port = undefined) {
  port ??= await freePort();
  const home = mkdtempSync(join(tmpdir(), 'haptic-lab-adb-'));
  const env = { ...process.env, ...adbEnvironment(port, home) };
  const server = spawn('adb', ['-L', `tcp:${port}`, 'server', 'nodaemon'], { env, stdio: 'ignore' });
  const ended = once(server, 'close');
  for (let isUp = false; !isUp; isUp = await isListening(port)) {
    if (server.exitCode !== null) throw new Error('The adb server did not start.');
    await sleep(20);
  }
  const adb = (...args) =>
    promisify(execFile)('adb', ['-P', String(port), ...args], { env, timeout: 20_000 });
  const daemons = [];

  async function waitUntilListed(serial, state) {
    for (let listed = ''; !listed.includes(`${serial}\t${state}`); listed = (await adb('devices')).stdout)
      await sleep(10);
  }

  return {
    env: { ANDROID_ADB_SERVER_PORT: String(port) },
    adb,
    async plug(options = {}) {
      const phone = new Android(options);
      const daemon = await startAdbd(phone);
      daemons.push(daemon);
      const serial = `127.0.0.1:${daemon.port}`;
      // It returns only once the phone has let it in.
      adb('connect', serial).catch(() => {});
      await waitUntilListed(serial, phone.state);
      return Object.assign(phone, { serial, unplug: daemon.close });
    },
    async close() {
      for (const daemon of daemons) daemon.close();
      server.kill('SIGKILL');
      await ended;
      rmSync(home, { recursive: true, force: true });
    },
  };
}
