import { t } from '../../../common/language/translate';
import { AdbSocket } from './adb-socket';

const PACKET_HEADER_BYTES = 5;
const EXIT_PACKET = 3;
const MAX_OUTPUT_BYTES = 16 * 2 ** 20;

export interface ShellResult {
  /** Standard output and standard error. */
  text: string;
  status: number;
}

export class PhoneTimeout extends Error {}

async function readResult(socket: AdbSocket): Promise<ShellResult> {
  const outputs: Buffer[] = [];
  for (let totalBytes = 0; totalBytes < MAX_OUTPUT_BYTES;) {
    const header = await socket.read(PACKET_HEADER_BYTES);
    const length = header.readUInt32LE(1);
    totalBytes += length;
    if (totalBytes >= MAX_OUTPUT_BYTES) break;
    const data = await socket.read(length);
    if (header[0] === EXIT_PACKET) return { text: Buffer.concat(outputs).toString(), status: data[0] };
    outputs.push(data);
  }
  throw new Error(t`its answer does not end`);
}

/** Runs commands on one phone, each on a connection of its own. */
export class PhoneShell {
  private readonly sockets = new Set<AdbSocket>();

  /** Unlike a serial number, a transport's id is unique, and is never that of a phone which has been reconnected. */
  constructor(
    private readonly port: number,
    private readonly transportId: number,
  ) {}

  features(patienceMs: number): Promise<string[]> {
    return this.within(patienceMs, undefined, async (socket) => {
      await socket.request(`host-transport-id:${this.transportId}:features`);
      return (await socket.readText()).split(',');
    });
  }

  /** The phone ends the command if the signal is aborted, or if our process dies. */
  run(command: string, patienceMs: number, signal?: AbortSignal): Promise<ShellResult> {
    return this.within(patienceMs, signal, async (socket) => {
      await socket.request(`host:transport-id:${this.transportId}`);
      await socket.request(`shell,v2,raw:${command}`);
      return readResult(socket);
    });
  }

  hangUp(): void {
    for (const socket of this.sockets) socket.close();
  }

  private async within<Result>(
    patienceMs: number,
    signal: AbortSignal | undefined,
    talk: (socket: AdbSocket) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    const socket = new AdbSocket(this.port);
    const close = (): void => socket.close();
    let isOverdue = false;
    const timer = setTimeout(() => {
      isOverdue = true;
      close();
    }, patienceMs);
    this.sockets.add(socket);
    signal?.addEventListener('abort', close);
    try {
      return await talk(socket);
    } catch (error) {
      throw isOverdue ? new PhoneTimeout() : error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', close);
      this.sockets.delete(socket);
      close();
    }
  }
}
