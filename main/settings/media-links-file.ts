import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { type MediaLink, mediaLinkSchema } from '../../common/sound/media-link';
import { writeAtomically } from '../files/write-file';

const storedSchema = z.looseObject({
  version: z.literal(1),
  /** By the path of a file that has no place for a link. */
  links: z.record(z.string(), mediaLinkSchema),
  /** Media that the user has linked or allowed, to which any preset's link may lead. */
  chosen: z.array(z.string()),
});
type Stored = z.output<typeof storedSchema>;

/** `media-links.json` in the home. */
export class MediaLinksFile {
  private readonly path: string;

  constructor(home: string) {
    this.path = join(home, 'media-links.json');
  }

  linkOf(holderPath: string): MediaLink | undefined {
    const links = this.read()?.links ?? {};
    return Object.hasOwn(links, holderPath) ? links[holderPath] : undefined;
  }

  isChosen(mediaPath: string): boolean {
    return this.read()?.chosen.includes(mediaPath) ?? false;
  }

  keep(holderPath: string, link: MediaLink | null): void {
    this.change(({ links: { [holderPath]: _, ...links } }) => ({
      links: link ? { ...links, [holderPath]: link } : links,
    }));
  }

  choose(mediaPath: string): void {
    if (!this.isChosen(mediaPath)) this.change(({ chosen }) => ({ chosen: [...chosen, mediaPath] }));
  }

  /** A file that is damaged, or from a newer release, is set aside and not written over. */
  private change(changed: (stored: Stored) => Partial<Stored>): void {
    const found = this.read();
    if (!found && existsSync(this.path)) renameSync(this.path, `${this.path}.${Date.now()}.unreadable`);
    const stored = found ?? { version: 1, links: {}, chosen: [] };
    writeAtomically(this.path, `${JSON.stringify({ ...stored, ...changed(stored) }, null, 2)}\n`);
  }

  private read(): Stored | undefined {
    try {
      return storedSchema.parse(JSON.parse(new TextDecoder().decode(readFileSync(this.path))));
    } catch {
      return undefined;
    }
  }
}
