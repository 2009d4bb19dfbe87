import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useSettings } from '../../renderer/core/settings-store';
import { audition } from '../../renderer/library/open-presets';
import { useReading } from '../../renderer/tabs/reading-store';
import { tap } from '../../resources/presets/notation';
import { jsonIn } from '../support/files';
import { continuous, ohosFile } from '../support/ohos';
import { openFile, openLab } from '../workbench/workbench';

const refusedNames = () => useReading().refused.map(({ file }) => file.name);

describe('an outside change to a file', () => {
  async function openHum() {
    const lab = await openFile(ohosFile(continuous(0, 100)));
    function change(content) {
      writeFileSync(lab.path, typeof content === 'string' ? content : JSON.stringify(content));
      return lab.focus();
    }
    return { ...lab, change, lengthMs: () => lab.tabs.active.signal.lengthMs };
  }

  it('is loaded without a question, and not played', async () => {
    const { change, lengthMs, notice, playBar } = await openHum();
    await change(ohosFile(continuous(0, 250)));
    expect([lengthMs(), playBar.isPlaying]).toEqual([250, false]);
    expect(notice()).toBe('Loaded effect.json again, since it changed on disk.');
  });

  it('is played if the user has asked for that', async () => {
    const { change, wait, pad } = await openHum();
    await useSettings().update({ playsOnReload: true });
    await change(ohosFile(continuous(0, 250)));
    await wait(200);
    expect(pad.isOn).toBe(true);
  });

  it.each([
    ['Keep my edits', 100],
    ['Load it', 900],
  ])('is asked about if there are edits, and "%s" leaves %i ms', async (answer, expectedMs) => {
    const { change, lengthMs, run, user } = await openHum();
    await run('add-transient');
    user.answers(answer);
    await change(ohosFile(continuous(0, 900)));
    expect([user.asked, lengthMs()]).toEqual([['effect.json has changed on disk.'], expectedMs]);
  });

  it('is not asked about until the edited tab is shown', async () => {
    const { change, run, user } = await openHum();
    await run('add-transient', 'new');
    user.answers('Keep my edits');
    await change(ohosFile(continuous(0, 900)));
    expect(user.asked).toEqual([]);
    await run('previous-tab');
    expect(user.asked).toHaveLength(1);
  });

  it('is listed with its problems while it breaks the file', async () => {
    const { change, lengthMs } = await openHum();
    await change('{ "Channels": ');
    expect([refusedNames(), lengthMs()]).toEqual([['effect.json'], 100]);
    await change(ohosFile(continuous(0, 250)));
    expect([refusedNames(), lengthMs()]).toEqual([[], 250]);
  });

  it('marks the tab while the file is gone, and its problems leave when it is put back', async () => {
    const { change, path, focus, tabs } = await openHum();
    const text = readFileSync(path, 'utf8');
    await change('{ broken');
    rmSync(path);
    await focus();
    expect(tabs.active.isFileGone).toBe(true);
    await change(text);
    expect([tabs.active.isFileGone, refusedNames()]).toEqual([false, []]);
  });
});

describe('an outside change to a preset', () => {
  async function openPresetTab() {
    const lab = await openLab();
    await lab.after(lab.presets.add('Team', [], { events: [tap(500, 100, 50)] }));
    await lab.after(audition(lab.presetNamed('Team')));
    const path = join(lab.home, 'library', readdirSync(join(lab.home, 'library'))[0]);
    function change(fields) {
      writeFileSync(path, JSON.stringify({ ...jsonIn(path), ...fields }));
      return lab.focus();
    }
    return { ...lab, path, change };
  }

  it('is followed by its tab', async () => {
    const { change, tabs } = await openPresetTab();
    await change({ name: 'Ours', events: [tap(700, 100, 50)] });
    expect([tabs.active.origin.name, tabs.active.signal.lengthMs]).toEqual(['Ours', 748]);
  });

  it('keeps its new description when the edits that were kept are saved', async () => {
    const { change, path, run, user } = await openPresetTab();
    await run('add-transient');
    user.answers('Keep my edits');
    await change({ events: [tap(900, 100, 50)], description: 'Newer words' });
    await run('save');
    expect(jsonIn(path)).toMatchObject({ description: 'Newer words', events: { length: 2 } });
    expect(user.asked).toEqual(['Team has changed on disk.']);
  });
});
