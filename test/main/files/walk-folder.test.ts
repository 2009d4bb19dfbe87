import { symlinkSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { walkFolder } from '../../../main/files/walk-folder';
import { scratchFile, scratchFolder } from '../../support/files';

function folderWith(...names) {
  const folder = scratchFolder();
  for (const name of names) scratchFile(name, '', folder);
  return folder;
}

function filesIn(root, rules) {
  const visits = [...walkFolder(root, { isWanted: () => true, followsLinks: true, ...rules })];
  return visits.flatMap(({ files }) => files).map((file) => file.replaceAll(sep, '/'));
}

describe("a walk through a user's folder", () => {
  it('lists the shallowest files first', () => {
    expect(filesIn(folderWith('a/b/deep', 'a/middle', 'top'))).toEqual(['top', 'a/middle', 'a/b/deep']);
  });

  it('does not enter a folder that is not wanted', () => {
    const isWanted = (name) => name !== '.git';
    expect(filesIn(folderWith('.git/config', 'kept'), { isWanted })).toEqual(['kept']);
  });

  it.each([
    [true, ['link/theirs']],
    [false, ['link']],
  ])('with followsLinks %s, takes links that form a loop as %j', (followsLinks, files) => {
    const root = scratchFolder();
    const other = folderWith('theirs');
    symlinkSync(other, join(root, 'link'), 'junction');
    symlinkSync(root, join(other, 'back'), 'junction');
    expect(filesIn(root, { followsLinks })).toEqual(files);
  });

  it('gives the error of a folder that cannot be listed', () => {
    const visits = [...walkFolder(join(scratchFolder(), 'absent'), { isWanted: () => true })];
    expect(visits).toMatchObject([{ folder: '', files: [], error: { code: 'ENOENT' } }]);
  });
});
