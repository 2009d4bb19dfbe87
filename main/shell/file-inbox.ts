import type { FileRef } from '../../common/ipc/contract';
import type { FileGrants } from './file-grants';

/** The file that the system asks us to open, held until the page can hear of it. */
export class FileInbox {
  private waiting?: string;
  private deliver?: (file: FileRef) => void;

  constructor(private readonly grants: FileGrants) {}

  add(path: string): void {
    if (this.deliver) this.deliver(this.grants.grant(path));
    else this.waiting = path;
  }

  /** Undefined while there is no page. */
  deliverTo(deliver: FileInbox['deliver']): void {
    const { waiting } = this;
    this.deliver = deliver;
    this.waiting = undefined;
    if (waiting) this.add(waiting);
  }
}
