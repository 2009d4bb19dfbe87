import type { PhoneSearch } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { messageOf, UserError } from '../../../common/text';
import { endsWithin } from '../../patience';
import type { VoiceDevice } from '../backend';
import { adbServerPort, findAdb, HOW_TO_GET_ADB } from './adb-program';
import { AdbSocket } from './adb-socket';
import { ANSWER_PATIENCE_MS } from './inspect-phone';
import { type ListedPhone, parsePhoneList } from './listed-phones';
import { Phone } from './phone';

const isSame = (first: ListedPhone, second: ListedPhone): boolean =>
  first.transportId === second.transportId && first.state === second.state;

/** Follows the phones that the user's adb server knows. Until it is switched on, it connects to nothing. */
export class PhoneWatcher {
  search: PhoneSearch = { state: 'off' };
  /** Why no phone can be listed, and the remedy. */
  faults: string[] = [];
  private phones: Phone[] = [];
  /** Those that are off the list, but may still be sending a stop. */
  private formerPhones: Phone[] = [];
  private socket?: AdbSocket;

  constructor(private readonly onChange: () => void) {}

  get devices(): VoiceDevice[] {
    return this.phones.flatMap((phone, index) => {
      const { serial } = phone.listed;
      // Cheap phones share a serial number.
      const twin = this.phones.slice(0, index).filter(({ listed }) => listed.serial === serial).length;
      return phone.asDevice(`phone:${serial}:${twin}`) ?? [];
    });
  }

  switchOn(): void {
    if (this.search.state === 'off') this.search = { state: 'searching' };
  }

  switchOff(): void {
    this.search = { state: 'off' };
    this.faults = [];
    this.disconnect();
  }

  /** Connects if it must, and asks the phones that have not answered yet. Never rejects, and ends in bounded time. */
  async refresh(): Promise<void> {
    if (this.search.state === 'off') return;
    await (this.socket ? this.listAgain() : this.connect());
    await this.inspectAll();
  }

  /** Once the stops have been sent. An open socket would keep the thread from ending. */
  close(): void {
    this.switchOff();
    for (const phone of this.formerPhones) phone.hangUp();
  }

  private async connect(): Promise<void> {
    let socket: AdbSocket | undefined;
    try {
      const port = adbServerPort();
      socket = new AdbSocket(port);
      this.socket = socket;
      await this.takeFirstList(socket, port);
      void this.follow(socket, port);
    } catch (error) {
      if (this.socket === socket) this.fail(error);
    }
  }

  /** adb 29 tells no follower when a phone on the network goes offline, though its list says so. */
  private async listAgain(): Promise<void> {
    const { phones } = this;
    if (phones.length === 0) return;
    const port = adbServerPort();
    const socket = new AdbSocket(port);
    const listing = socket.request('host:devices-l').then(() => socket.readText());
    await endsWithin(listing, ANSWER_PATIENCE_MS);
    socket.close();
    const text = await listing.catch(() => undefined);
    // A list that has come meanwhile is newer.
    if (text !== undefined && this.phones === phones) this.take(text, port);
  }

  private async takeFirstList(socket: AdbSocket, port: number): Promise<void> {
    const listing = socket.request('host:track-devices-l').then(() => socket.readText());
    const hasAnswered = await endsWithin(listing, ANSWER_PATIENCE_MS);
    if (!hasAnswered) throw new Error(t`it does not answer`);
    const text = await listing;
    if (this.socket !== socket) return;
    this.search = { state: 'searching' };
    this.faults = [];
    this.take(text, port);
  }

  private async follow(socket: AdbSocket, port: number): Promise<void> {
    try {
      for (;;) {
        const text = await socket.readText();
        if (this.socket !== socket) return;
        this.take(text, port);
        void this.inspectAll();
      }
    } catch {
      if (this.socket !== socket) return;
      // The next refresh finds out why.
      this.disconnect();
      this.onChange();
    }
  }

  private take(text: string, port: number): void {
    const before = this.phones;
    this.phones = parsePhoneList(text)
      .sort((first, second) => first.transportId - second.transportId)
      .map((listed) => before.find((phone) => isSame(phone.listed, listed)) ?? new Phone(listed, port));
    for (const phone of before) if (!this.phones.includes(phone)) phone.hangUp();
    this.onChange();
  }

  private async inspectAll(): Promise<void> {
    await Promise.all(this.phones.map((phone) => phone.inspect().then(this.onChange)));
  }

  private fail(error: unknown): void {
    this.disconnect();
    if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') {
      const canStart = findAdb() !== undefined;
      this.search = { state: 'no-server', canStart };
      const remedy = canStart ? t`Start it with "adb start-server".` : HOW_TO_GET_ADB;
      this.faults = [t`No adb server is running, so no phone can be found. ${remedy}`];
    } else if (error instanceof UserError) {
      this.faults = [error.message];
    } else {
      this.faults = [
        t`The adb server on port ${adbServerPort()} did not list its phones (${messageOf(error)}). Run "adb kill-server", then "adb start-server".`,
      ];
    }
    this.onChange();
  }

  private disconnect(): void {
    this.socket?.close();
    this.socket = undefined;
    if (this.phones.length > 0) this.formerPhones = this.phones;
    this.phones = [];
  }
}
