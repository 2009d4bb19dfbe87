import type { FileRef } from '../../common/ipc/contract';
import type { FileGrants } from './file-grants';

/** The files that the system asks us to open, held until the page can hear of them. */
export class FileInbox {
  private waiting: string[] = [];
  private deliver?: (file: FileRef) => void;

  constructor(private readonly grants: FileGrants) {}

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  add(path: string): void {
    if (this.deliver) this.deliver(this.grants.grant(path));
    else this.waiting.push(path);
  }

  /** Undefined while there is no page. */
  deliverTo(deliver: FileInbox['deliver']): void {
    const { waiting } = this;
    this.deliver = deliver;
    this.waiting = [];
    for (const path of waiting) this.add(path);
  }
}
