import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { Zip, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { searchOver } from '../../../common/library/search';
import { exportPresets } from '../../../main/library/export-presets';
import { importFiles } from '../../../main/library/import-files';
import { Library } from '../../../main/library/library';
import { tap } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';
import { scratchFile, scratchFolder } from '../../support/files';
import { ohosFile, transient } from '../../support/ohos';
import { SAMPLES } from '../../support/samples';
import { ROOT } from '../../support/shared';
import { strikes, wavOf } from '../../support/sounds';

const libraryIn = (home = scratchFolder()) =>
  new Library({ folder: join(home, 'library'), cachePath: join(home, 'cache.json') });
const own = (library, trashed = false) =>
  library.scan().presets.filter((preset) => !preset.builtIn && preset.trashed === trashed);
const effectOf = (intensity) => ({ events: [tap(0, intensity, 50)] });
const NAMES = [
  'CON',
  'nul.txt',
  'a/b',
  'a\\b:c',
  '..',
  '<b>x</b>',
  '震动',
  '震'.repeat(300),
  'Tap',
  'tap',
  'dot.',
];

/** Deflated by zlib, which takes a tenth of fflate's time. */
function zipOfZeros(size) {
  const chunks = [];
  const zip = new Zip((_error, chunk) => chunks.push(chunk));
  const file = { filename: 'a.json', compression: 8, size, crc: 0 };
  zip.add(file);
  file.ondata(null, deflateRawSync(Buffer.alloc(size), { level: 1 }), true);
  zip.end();
  return Buffer.concat(chunks);
}

describe('Library', () => {
  it("keeps a user's own keys through a change, a copy and a pack", async () => {
    const library = libraryIn();
    const colleague = libraryIn();
    const preset = {
      format: 'haptic-lab-preset',
      version: 1,
      id: 'user.mine',
      author: { team: 'Audio' },
      ...effectOf(50),
    };
    scratchFile('mine.json', preset, library.folder);
    library.change('user.mine', { name: 'Renamed' });
    const ids = ['user.mine', library.duplicate('user.mine').id];
    const path = join(scratchFolder(), 'pack.zip');
    await exportPresets(library, { ids, path, format: 'pack' }, {});
    await importFiles(colleague, [path], [], {});
    const authors = readdirSync(colleague.folder).map(
      (name) => JSON.parse(readFileSync(join(colleague.folder, name), 'utf8')).author,
    );
    expect(authors).toEqual([preset.author, preset.author]);
  });

  it('reads a linked folder, once', () => {
    const library = libraryIn();
    const team = libraryIn();
    library.add({ name: 'Mine', effect: effectOf(10) });
    team.add({ name: 'Ours', effect: effectOf(20) });
    symlinkSync(team.folder, join(library.folder, 'team'), 'junction');
    symlinkSync(library.folder, join(team.folder, 'loop'), 'junction');
    expect([own(library).map(({ name }) => name), library.scan().failures]).toEqual([['Mine', 'Ours'], []]);
  });

  it('opens a version 1 library whole', () => {
    const home = scratchFolder();
    cpSync(join(ROOT, 'test/fixtures/v1'), home, { recursive: true });
    const library = libraryIn(home);
    const { format, version, events, description, created, ...labels } = JSON.parse(
      readFileSync(join(library.folder, 'Door knock-5c1e9a77.preset.json'), 'utf8'),
    );
    expect([format, version, library.get(labels.id)]).toEqual([
      'haptic-lab-preset',
      1,
      { ...labels, effect: { events, description, created } },
    ]);
    expect(own(library, true)).toMatchObject([{ name: 'Old' }]);
  });

  it('holds any effect without loss', () => {
    const library = libraryIn();
    fc.assert(
      fc.property(
        anyEffect({ maxPoints: 30 }),
        fc.string({ unit: 'binary', minLength: 1 }),
        ({ events }, description) => {
          const effect = {
            description,
            events: events.map((event) => ({ ...event, intensity: event.intensity / 3 })),
          };
          expect(library.get(library.add({ name: 'x', effect }).id).effect).toEqual(effect);
        },
      ),
      seeded(30),
    );
  });

  it('keeps any name, in files that are safe on every system, in the library and in an export', async () => {
    const library = libraryIn();
    const ids = NAMES.map((name) => library.add({ name, effect: effectOf(50) }).id);
    const path = scratchFolder();
    await exportPresets(library, { ids, path, format: 'ohos', ifExists: 'fail' }, {});
    expect(ids.map((id) => library.get(id).name)).toEqual(NAMES);
    for (const files of [readdirSync(library.folder), readdirSync(path)]) {
      expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(NAMES.length);
      expect(
        files.filter((file) => /[<>:"/\\|?*]|^\.|^(con|nul)\./i.test(file) || Buffer.byteLength(file) > 255),
      ).toEqual([]);
    }
  });

  it('keeps the id and outside edits through a rename, the trash and a restore', () => {
    const library = libraryIn();
    const { id } = library.add({ name: 'Old', tags: ['a', 'b'], effect: effectOf(50) });
    library.scan();
    const path = join(library.folder, readdirSync(library.folder)[0]);
    writeFileSync(
      path,
      readFileSync(path, 'utf8')
        .replace('"intensity":50', '"intensity":60')
        .replace('{', '{"owner": "audio team",'),
    );
    library.change(id, { name: 'New', removeTags: ['a'], addTags: ['B', 'c'] });
    library.trash(id);
    expect([own(library), own(library, true).length]).toEqual([[], 1]);
    library.restore(id);
    expect(library.get(id)).toMatchObject({ name: 'New', tags: ['b', 'c'], effect: effectOf(60) });
    expect(readFileSync(join(library.folder, library.entries[0].file), 'utf8')).toContain('audio team');
    expect(() => library.trash('haptic.effect.soft')).toThrow('Duplicate it');
  });

  it('reports damaged, newer and copied files, leaves them untouched, and hides no other', () => {
    const library = libraryIn();
    library.add({ name: 'Good', effect: effectOf(50) });
    const text = readFileSync(join(library.folder, readdirSync(library.folder)[0]), 'utf8');
    const files = {
      'cut.json': text.slice(0, 90),
      'newer.json': text.replace('"version": 1', '"version": 2'),
      [`${'copy'.repeat(9)}.json`]: text,
    };
    for (const [name, content] of Object.entries(files)) scratchFile(name, content, library.folder);
    expect(
      library
        .scan()
        .failures.map(({ message }) => message)
        .sort()
        .join(),
    ).toMatch(/never closed.*same id.*newer Haptic Lab/);
    expect(own(library)).toMatchObject([{ name: 'Good' }]);
    expect(Object.keys(files).map((name) => readFileSync(join(library.folder, name), 'utf8'))).toEqual(
      Object.values(files),
    );
  });

  it('finds words in any script, whatever their case and accents', () => {
    const library = libraryIn();
    library.add({
      name: 'Café Straße',
      tags: ['Удар'],
      effect: { ...effectOf(50), description: '轻微震动' },
    });
    const search = searchOver(own(library));
    expect(['CAFE strasse', 'удар', '震动', 'cafe x'].map((query) => search(query).length)).toEqual([
      1, 1, 1, 0,
    ]);
  });
});

describe('import and export', () => {
  it('takes folders, skips duplicates by content, and goes on past a bad file', async () => {
    const folder = scratchFolder();
    for (const [name, content] of Object.entries({
      'a.json': SAMPLES.ohos(),
      'bad.ahap': '{',
      'deep/same.he': SAMPLES.he(),
      'deep/c.haps': SAMPLES.haps(),
      'notes.txt': 'x',
    })) {
      scratchFile(name, content, folder);
    }
    const { added, duplicates, failed } = await importFiles(
      libraryIn(),
      [folder, join(folder, 'absent')],
      [],
      {},
    );
    expect([added.map(({ name }) => name), duplicates.map(({ name }) => name)]).toEqual([['a', 'c'], ['a']]);
    expect(failed.map(({ message }) => message).join()).toMatch(/no such file.*never closed/);
  });

  it('knows files by their content, and takes a sound only when it is named', async () => {
    const folder = scratchFolder();
    const sound = scratchFile('knock.wav', wavOf(0.3, strikes([100])), folder);
    scratchFile('no ending', SAMPLES.ahap(), folder);
    const library = libraryIn();
    expect(await importFiles(library, [folder], [], {})).toMatchObject({
      added: [{ name: 'no ending' }],
      passedOver: [sound],
    });
    expect(await importFiles(library, [sound], [], {})).toMatchObject({ added: [{ name: 'knock' }] });
  });

  it('skips a preset that was imported with the same tags before', async () => {
    const mine = libraryIn();
    const theirs = libraryIn();
    theirs.add({ name: 'Tap', tags: ['ui'], effect: effectOf(40) });
    const addedCount = async () => (await importFiles(mine, [theirs.folder], ['team'], {})).added.length;
    expect([await addedCount(), await addedCount()]).toEqual([1, 0]);
  });

  it('stops between files when it is cancelled', async () => {
    const work = new AbortController();
    const files = [1, 2, 3].map((intensity) => scratchFile('a.json', ohosFile(transient(0, intensity))));
    expect(
      (await importFiles(libraryIn(), files, [], { signal: work.signal, onProgress: () => work.abort() }))
        .added,
    ).toHaveLength(1);
  });

  it('moves presets through a pack without loss, and only once', async () => {
    const first = libraryIn();
    const second = libraryIn();
    const presets = NAMES.map((name) =>
      first.add({ name, tags: ['x'], favourite: true, effect: { ...effectOf(33.3), description: name } }),
    );
    const path = join(scratchFolder(), 'pack.zip');
    await exportPresets(first, { ids: presets.map(({ id }) => id), path, format: 'pack' }, {});
    await importFiles(second, [path], [], {});
    expect(presets.map(({ id }) => second.get(id))).toEqual(presets);
    expect((await importFiles(second, [path], [], {})).duplicates).toHaveLength(NAMES.length);
  });

  it('never writes where a pack says', async () => {
    const home = scratchFolder();
    const bytes = (intensity) => Buffer.from(JSON.stringify(ohosFile(transient(0, intensity))));
    const pack = scratchFile(
      'pack.zip',
      zipSync({
        '../out.json': bytes(1),
        [join(home, 'absolute.json')]: bytes(2),
        '..\\back.json': bytes(3),
      }),
    );
    expect((await importFiles(libraryIn(home), [pack], [], {})).added).toHaveLength(3);
    expect(readdirSync(home)).toEqual(['library']);
  });

  it('refuses a pack that unpacks too large, even if it declares less', async () => {
    const honest = zipOfZeros(130 * 2 ** 20);
    const lying = Buffer.from(honest);
    for (const offset of [lying.lastIndexOf('PK\x07\x08') + 12, lying.lastIndexOf('PK\x01\x02') + 24])
      lying.writeUInt32LE(100, offset);
    const { failed } = await importFiles(
      libraryIn(),
      [honest, lying, honest.subarray(0, 500)].map((zip) => scratchFile('a.zip', zip)),
      [],
      {},
    );
    expect(failed.map(({ message }) => message)).toEqual(
      ['more than 128 MB', 'more than 128 MB', 'damaged'].map((text) => expect.stringContaining(text)),
    );
  });
});
