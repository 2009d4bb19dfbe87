// What an Android phone does with the shell commands that concern its vibrator.
import { takeEffect, takeOptions, takeWaveform } from './grammar';

const nowMs = () => Number(process.hrtime.bigint()) / 1e6;

export const WITH_ENVELOPES = ['AMPLITUDE_CONTROL', 'FREQUENCY_CONTROL', 'CAP_COMPOSE_PWLE_EFFECTS_V2'];

export class Android {
  apiLevel = 34;
  model = 'Rig Phone';
  state = 'device';
  features = 'shell_v2,cmd';
  /** Null for a device with no vibrator. */
  capabilities = ['COMPOSE_EFFECTS', 'AMPLITUDE_CONTROL'];
  /** The status with which it declines every vibration. */
  declines = undefined;
  isHanging = false;
  /** A promise that holds up each start of a vibration. A cancel does not wait for it. */
  mayStart = undefined;
  commands = [];
  vibrations = [];

  constructor(options) {
    Object.assign(this, options);
  }

  get isVibrating() {
    return this.vibrations.at(-1)?.status === 'running';
  }

  async run(command, hangUp) {
    const receivedMs = nowMs();
    this.commands.push(command);
    if (/[^\w .-]/.test(command)) throw new Error(`The shell would act on this command: ${command}`);
    if (command === 'getprop ro.build.version.sdk') return { stdout: `${this.apiLevel}\n` };
    const [program, service, verb, ...words] = command.split(/ +/);
    if (!['cmd', 'dumpsys'].includes(program)) return { stderr: `sh: ${program}: not found\n`, status: 127 };
    if (service !== (this.apiLevel > 30 ? 'vibrator_manager' : 'vibrator'))
      return { stderr: `cmd: Can't find service: ${service}\n`, status: 20 };
    if (program === 'dumpsys') return { stdout: this.dump() };
    if (['synced', 'waveform'].includes(verb)) await this.mayStart;
    try {
      return await (this.apiLevel > 30
        ? this.runManager(verb, words, receivedMs, hangUp)
        : this.runOn11(verb, words, receivedMs));
    } catch (error) {
      return {
        stderr: `\nException occurred while executing '${verb}':\njava.lang.${error.message}\n\tat ...\n`,
        status: 255,
      };
    }
  }

  runOn11(verb, words, receivedMs) {
    if (verb === 'capabilities') {
      const lines = this.capabilities.map(
        (name) => `  ${name[0]}${name.slice(1).toLowerCase().replaceAll('_', ' ')}\n`,
      );
      return { stdout: `Vibrator capabilities:\n${lines.join('')}\n` };
    }
    if (verb === 'cancel') return this.cancel();
    if (verb !== 'waveform') return { stdout: `Unknown command: ${verb}\n`, status: 255 };
    const options = takeOptions(words, { '-f': 0, '-d': 1, '-r': 1, '-a': 0 });
    this.vibrate({ ...takeWaveform(words, options), receivedMs });
    return {};
  }

  async runManager(verb, words, receivedMs, hangUp) {
    const blocks = this.apiLevel >= 33;
    if (verb === 'list') return { stdout: this.capabilities ? '0\n\n' : 'No vibrator found\n\n' };
    // From 13 on it ends only what was started in the background.
    if (verb === 'cancel') return blocks ? {} : this.cancel();
    if (verb !== 'synced') return { stdout: `Unknown command: ${verb}\n`, status: 255 };
    const options = takeOptions(words, { '-f': 0, '-d': 1 });
    const effect = takeEffect(words, this.apiLevel);
    if (blocks && hangUp.aborted) return {};
    const vibration = this.vibrate({ ...effect, tag: options['-d'], receivedMs });
    if (!blocks) return {};
    hangUp.addEventListener('abort', () => vibration.end('cancelled_binder_died'));
    await vibration.ended;
    return {};
  }

  cancel() {
    this.vibrations.at(-1)?.end('cancelled');
    return {};
  }

  vibrate(effect) {
    const durationMs = effect.segments.reduce((sum, segment) => sum + segment.durationMs, 0);
    const vibration = { ...effect, durationMs, status: 'running' };
    vibration.ended = new Promise((resolve) => {
      vibration.end = (status) => {
        if (vibration.status === 'running') vibration.status = status;
        resolve();
      };
    });
    const isUnsupported =
      effect.kind === 'envelope' && !this.capabilities.includes('CAP_COMPOSE_PWLE_EFFECTS_V2');
    if (this.declines || isUnsupported) vibration.end(this.declines ?? 'ignored_unsupported');
    else this.vibrations.at(-1)?.end('cancelled_superseded');
    if (!effect.isEndless) setTimeout(() => vibration.end('finished'), durationMs).unref();
    this.vibrations.push(vibration);
    return vibration;
  }

  dump() {
    const names = this.capabilities?.join(', ');
    const vibrator =
      this.apiLevel >= 35
        ? `    Vibrator (id=0):\n      VibratorInfo:\n        id = 0\n        capabilities = [${names}]\n        q-factor = NaN`
        : `    VibratorController{mVibratorInfo=VibratorInfo{mId=0, mCapabilities=[${names}], mCapabilities flags=100100, mQFactor=NaN}}`;
    const history = this.vibrations.map(({ status, tag, durationMs }) => {
      if (this.apiLevel >= 35)
        return `    10-01 12:00:00.000 |  effect | ${status.padStart(24)} | duration: ${durationMs}ms | reason: ${tag} | played: null`;
      return `    startTime: 10-01 12:00:00.000, status: ${status}, effect: null, reason${this.apiLevel === 34 ? '=' : ': '}${tag}`;
    });
    return [
      'Vibrator Manager Service:',
      '  mVibratorControllers:',
      this.capabilities ? vibrator : '',
      ...history,
      '',
    ].join('\n');
  }
}
