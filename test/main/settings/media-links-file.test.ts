import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { MediaLinksFile } from '../../../main/settings/media-links-file';
import { scratchFile } from '../../support/files';
import { ROOT } from '../../support/shared';

const homeWith = (content) => dirname(scratchFile('media-links.json', content));

it('opens version 1, and keeps it whole beside a new link', () => {
  const links = new MediaLinksFile(homeWith(readFileSync(join(ROOT, 'test/fixtures/v1/media-links.json'))));
  links.keep('/effects/other.json', { path: '/a.wav', offsetMs: 0 });
  expect([links.linkOf('/effects/door.json'), links.isChosen('/sounds/door.m4a')]).toMatchObject([
    { offsetMs: 120, analysis: { lowCutHz: 80 } },
    true,
  ]);
});

it('sets a file aside that it cannot read, before it writes', () => {
  const home = homeWith('{"version":2}');
  new MediaLinksFile(home).choose('/a.wav');
  expect(readdirSync(home).sort()).toEqual(['media-links.json', expect.stringMatching(/unreadable$/)]);
});
