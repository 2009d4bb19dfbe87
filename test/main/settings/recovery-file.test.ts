import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { unpacked } from '../../../common/tabs/packed-history';
import { RecoveryFile } from '../../../main/settings/recovery-file';
import { scratchFile, scratchFolder } from '../../support/files';
import { ROOT } from '../../support/shared';

const fixture = (version) => join(ROOT, `test/fixtures/v${version}/recovery.json`);
const tabsIn = (home) =>
  JSON.parse(new RecoveryFile(home).json).tabs.map(({ history, ...state }) => ({
    ...state,
    ...unpacked(history),
  }));

function homeWith(content) {
  const home = scratchFolder();
  scratchFile('recovery.json', content, home);
  return home;
}

describe('recovery.json', () => {
  it('of version 1 opens as a tab for each of A and B, both unsaved', () => {
    const home = scratchFolder();
    cpSync(fixture(1), join(home, 'recovery.json'));
    const { work } = JSON.parse(readFileSync(fixture(1), 'utf8'));
    expect(
      tabsIn(home).map(({ origin, history, saved }) => [origin.name, history.present.effect, saved]),
    ).toEqual([
      ['Untitled', work.effect, undefined],
      ['Untitled, other version', work.otherEffect, undefined],
    ]);
  });

  it('of version 1 keeps the file, the labels and half-typed JSON with the version that was shown', () => {
    const effect = { events: [] };
    const origin = {
      name: 'a.json',
      kind: 'Preset',
      file: { path: '/a.json', name: 'a.json' },
      storedHash: 'h',
    };
    const labels = { id: 'user.a', otherKeys: { by: 'UX' } };
    const work = { ...origin, format: 'preset', labels, effect, otherEffect: effect, halfTypedText: '{ "Ch' };
    const [shown, other] = tabsIn(homeWith({ version: 1, work }));
    expect(shown).toMatchObject({
      origin: { ...origin, parsed: { labels } },
      history: { present: { typedText: '{ "Ch' } },
    });
    expect(other.origin).toEqual({ name: 'a, other version', kind: 'Copy' });
  });

  it('of version 2 opens whole', () => {
    const text = readFileSync(fixture(2), 'utf8');
    const recovery = new RecoveryFile(homeWith(text));
    expect([JSON.parse(recovery.json), recovery.takeDamage()]).toEqual([JSON.parse(text), undefined]);
  });

  it.each([
    ['cut off', (text) => text.slice(0, 200), 'could not be read back', 0],
    ['empty', () => '', 'could not be read back', 0],
    ['from a newer release', (text) => text.replace('"version":2', '"version":3'), 'a newer Haptic Lab', 0],
    ['wrong in one tab', (text) => text.replace('"runs":[[0,', '"runs":[[90,'), '1 tab could not be read', 1],
  ])('that is %s is set aside unchanged, and reported once', (_, spoil, words, tabsLeft) => {
    const spoilt = spoil(readFileSync(fixture(2), 'utf8'));
    const home = homeWith(spoilt);
    const recovery = new RecoveryFile(home);
    recovery.load();
    const aside = join(
      home,
      readdirSync(home).find((name) => name.endsWith('.unreadable')),
    );
    const damage = recovery.takeDamage();
    expect([damage.includes(words), damage.includes(aside), recovery.takeDamage()]).toEqual([
      true,
      true,
      undefined,
    ]);
    expect([readFileSync(aside, 'utf8'), tabsIn(home).length]).toEqual([spoilt, tabsLeft]);
  });

  it('takes no history that would add a key to its tab', () => {
    const home = scratchFolder();
    const changed = [
      {
        state: { id: 'a', origin: { name: '', kind: '' } },
        history: '{},"soundFile":{"path":"private.json"}',
      },
    ];
    expect(() => new RecoveryFile(home).keep({ ids: ['a'], activeId: 'a', changed })).toThrow(SyntaxError);
  });
});
