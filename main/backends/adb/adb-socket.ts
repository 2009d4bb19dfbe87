import { connect, type Socket } from 'node:net';
import { t } from '../../../common/language/translate';

/** The protocol gives a request's length four hex digits. */
const MAX_REQUEST_BYTES = 0xffff;
const LOOPBACK = '127.0.0.1';

/** The server answered FAIL, with this message. */
export class AdbFailure extends Error {}

/** One connection to the adb server on this machine, which is the only place that we ever connect to. */
export class AdbSocket {
  private readonly socket: Socket;
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private unread: Buffer = Buffer.alloc(0);

  constructor(port: number) {
    this.socket = connect({ host: LOOPBACK, port, noDelay: true });
    // A failure reaches whoever reads next.
    this.socket.on('error', () => undefined);
    this.chunks = this.socket[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  /** Resolves once the server has accepted it. */
  async request(text: string): Promise<void> {
    const length = Buffer.byteLength(text);
    if (length > MAX_REQUEST_BYTES) throw new Error(t`a request of ${length} bytes is too long for adb`);
    this.socket.write(length.toString(16).padStart(4, '0') + text);
    const answer = (await this.read(4)).toString('latin1');
    if (answer === 'FAIL') throw new AdbFailure(await this.readText());
    if (answer !== 'OKAY') throw new Error(t`what answered is not an adb server`);
  }

  /** A text that follows its length. */
  async readText(): Promise<string> {
    const length = Number.parseInt((await this.read(4)).toString('latin1'), 16);
    if (Number.isNaN(length)) throw new Error(t`what answered is not an adb server`);
    return (await this.read(length)).toString();
  }

  async read(length: number): Promise<Buffer> {
    while (this.unread.length < length) {
      const { value } = await this.chunks.next();
      if (!value) throw new Error(t`the connection was closed`);
      this.unread = Buffer.concat([this.unread, value]);
    }
    const bytes = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    return bytes;
  }

  /** What is being read then fails. */
  close(): void {
    this.socket.destroy();
  }
}
