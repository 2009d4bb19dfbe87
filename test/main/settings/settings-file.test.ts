import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../common/settings';
import { SettingsFile } from '../../../main/settings/settings-file';
import { scratchFile } from '../../support/files';
import { ROOT } from '../../support/shared';

describe('SettingsFile', () => {
  it('opens version 1 whole', () => {
    const home = join(ROOT, 'test/fixtures/v1');
    const { version, ...stored } = JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8'));
    expect([version, new SettingsFile(home).current]).toMatchObject([1, stored]);
  });

  it('keeps what a newer release stored, and falls back on a bad value alone', () => {
    const path = scratchFile('settings.json', {
      version: 2,
      future: [1],
      withoutHd: 'maybe',
      isConsoleOpen: true,
    });
    const settings = new SettingsFile(dirname(path));
    expect(settings.current).toEqual({ ...DEFAULT_SETTINGS, isConsoleOpen: true });
    settings.update({ withoutHd: true });
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
      version: 2,
      future: [1],
      withoutHd: true,
      isConsoleOpen: true,
    });
  });

  it("keeps a pad's trim and its measurement when two processes each change one of them", () => {
    const home = dirname(scratchFile('settings.json', { version: 1 }));
    const window = new SettingsFile(home);
    const measurement = { measuredAt: '2026-01-01', motors: [] };
    new SettingsFile(home).update({ tunings: { pad: { trim: 100, isSwapped: false, measurement } } });
    window.update({ tunings: { pad: { trim: 50, isSwapped: false } } });
    expect(new SettingsFile(home).current.tunings).toEqual({
      pad: { trim: 50, isSwapped: false, measurement },
    });
  });

  it('sets a damaged file aside before it writes', () => {
    const path = scratchFile('settings.json', '{"version": 1, "pho');
    new SettingsFile(dirname(path)).update({ withoutHd: true });
    expect([
      readFileSync(`${path}.damaged`, 'utf8'),
      new SettingsFile(dirname(path)).current.withoutHd,
    ]).toEqual(['{"version": 1, "pho', true]);
  });
});

it('takes the keys that a group has, and defaults the rest', () => {
  const path = scratchFile('settings.json', {
    version: 1,
    phone: { hapticFeedback: false, ringerMode: 'loud' },
    window: null,
  });
  expect(new SettingsFile(dirname(path)).current).toEqual({
    ...DEFAULT_SETTINGS,
    phone: { ...DEFAULT_SETTINGS.phone, hapticFeedback: false },
  });
});
