// The command line on Windows Node under Wine. See test/wine/README.md.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  copyFileSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './files';
import { ROOT } from './shared';

const run = promisify(execFile);
const WINE_CFGMGR32 = '/usr/lib/x86_64-linux-gnu/wine/x86_64-windows/cfgmgr32.dll';
const BUS_KEY = 'HKLM\\System\\CurrentControlSet\\Services\\WineBus';

export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** Ours supplies the calls that hidapi needs, and forwards the rest as Wine's own does. */
async function buildCfgmgr32(folder) {
  const source = join(ROOT, 'test/wine/cfgmgr32.c');
  const own = [...readFileSync(source, 'utf8').matchAll(/^CONFIGRET WINAPI (\w+)/gm)].map(([, name]) => name);
  const { stdout } = await run('x86_64-w64-mingw32-objdump', ['-p', WINE_CFGMGR32]);
  const forwarded = new Set(
    [...stdout.matchAll(/Forwarder RVA -- setupapi\.(\w+)/g)].map(([, name]) => name),
  );
  const forwards = [...forwarded]
    .filter((name) => !own.includes(name))
    .map((name) => `${name} = setupapi.${name}`);
  const definitions = join(folder, 'cfgmgr32.def');
  writeFileSync(definitions, ['EXPORTS', ...own, ...forwards, ''].join('\n'));
  const output = join(folder, 'cfgmgr32.dll');
  await run('x86_64-w64-mingw32-gcc', ['-O2', '-shared', '-o', output, source, definitions, '-lsetupapi']);
}

/** As npm would install our package on Windows, in a folder with an awkward name. */
async function installPackage(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], { cwd: ROOT });
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  const flags = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--prefer-offline', '--no-audit'];
  await run('npm', ['install', ...flags, `./${tarball}`], { cwd: folder });
}

/** Makes a Wine prefix with Windows Node and our package in `folder`. It serves one test at a time. */
export async function installWindows(folder) {
  const project = join(folder, '我的 game');
  const node = join(folder, 'node.exe');
  const cli = windowsPath(join(project, 'node_modules/haptic-lab/out/main/cli.js'));
  const baseEnv = {
    ...process.env,
    DISPLAY: undefined,
    WINEPREFIX: join(folder, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'cfgmgr32=n,b;mscoree,mshtml,winemenubuilder.exe=',
    LC_ALL: 'C.UTF-8',
  };

  /** Wine's background programs would keep a pipe open, and so this call from ending. */
  async function quietly(program, args, env = baseEnv) {
    const [status] = await once(spawn(program, args, { env, stdio: 'ignore' }), 'exit');
    return status;
  }

  async function stopServer() {
    await quietly('wineserver', ['-k']);
    await quietly('wineserver', ['-w']);
  }

  const setValue = (key, name, type, value) =>
    quietly('wine', ['reg', 'add', key, '/v', name, '/t', type, '/d', value, '/f']);

  async function makePrefix() {
    // A new prefix claims a Windows that is too old for Node.
    await quietly('wine', ['winecfg', '-v', 'win10']);
    await setValue(
      'HKCU\\Software\\Wine\\Debug',
      'RelayInclude',
      'REG_SZ',
      'winmm.timeBeginPeriod;winmm.timeEndPeriod',
    );
  }

  copyFileSync(process.env.HAPTIC_LAB_WINDOWS_NODE, node);
  await Promise.all([buildCfgmgr32(folder), installPackage(project), makePrefix()]);
  let hasXInput;

  /** Starts Wine for the length of the test. Wine shows the rig's pads either as HID devices or through XInput. */
  async function boot({ rig, withXInput = false } = {}) {
    if (withXInput !== hasXInput) {
      for (const name of ['Enable SDL', 'DisableHidraw'])
        await setValue(BUS_KEY, name, 'REG_DWORD', withXInput ? '1' : '0');
      hasXInput = withXInput;
    }
    // Wine finds the pads as its server starts, which must be inside the rig.
    await stopServer();
    const bootEnv = { ...baseEnv, ...rig?.env, HAPTIC_LAB_HOME: windowsPath(scratchFolder()) };
    onTestFinished(stopServer);
    await quietly('wineserver', ['-p'], bootEnv);
    await quietly('wine', ['wineboot'], bootEnv);

    /** Windows Node cannot write to a Unix pipe, so its output goes through files. */
    async function runNode(args, { cwd = project, env } = {}) {
      const paths = ['stdout', 'stderr'].map((name) => join(folder, name));
      const fds = paths.map((path) => openSync(path, 'w'));
      const child = spawn('wine', [node, ...args], {
        cwd,
        env: { ...bootEnv, ...env },
        stdio: ['ignore', ...fds],
      });
      const [status] = await once(child, 'exit');
      fds.forEach((fd) => closeSync(fd));
      const [stdout, stderr] = paths.map((path) => readFileSync(path, 'utf8'));
      return { status, stdout, stderr };
    }

    /** Gives a way to press Ctrl+C, which resolves to the status. */
    function startOnTerminal(args) {
      const command = [join(ROOT, 'test/wine/on-terminal.py'), 'wine', node, cli, ...args];
      const child = spawn('python3', command, { env: bootEnv, stdio: ['pipe', 'ignore', 'ignore'] });
      const exited = once(child, 'exit');
      onTestFinished(() => void child.kill());
      return async () => {
        child.stdin.write('\x03');
        return (await exited)[0];
      };
    }

    return { runNode, runCli: (args, options) => runNode([cli, ...args], options), startOnTerminal };
  }

  return { boot, stopServer, project };
}
