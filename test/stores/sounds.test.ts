import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { addToLibrary, suggestedWordsFor } from '../../renderer/library/add-to-library';
import { openPreset } from '../../renderer/library/open-presets';
import { useAnalysis } from '../../renderer/sound/analysis-store';
import { attachMedia, followLink } from '../../renderer/sound/media-links';
import { useTabSound } from '../../renderer/sound/tab-sound-store';
import { useReading } from '../../renderer/tabs/reading-store';
import { jsonIn, scratchFile, scratchFolder } from '../support/files';
import { encoded, KNOCKS_MS, knocksWav } from '../support/media';
import { ohosFile, transient } from '../support/ohos';
import { presetFile } from '../support/samples';
import { onsetsOf } from '../support/sounds';
import { openFile, openLab } from '../workbench/workbench';

const WAV = knocksWav();
const near = (timesMs) => timesMs.map((timeMs) => expect.closeTo(timeMs, -1.1));
const isSoundShown = () => useTabSound().summary !== undefined;

async function openKnocks(folder) {
  const lab = await openLab({ files: [scratchFile('knocks.wav', WAV, folder)] });
  const analyse = (change) => lab.after(useAnalysis().analyse(change));
  return { ...lab, analyse, onsets: () => onsetsOf(lab.tabs.active.effect) };
}

describe('a sound', () => {
  it('opens as an effect', async () => {
    const { names, onsets } = await openKnocks();
    expect([names(), onsets(), isSoundShown()]).toEqual([['knocks'], near(KNOCKS_MS), true]);
  });

  it('is analysed again for a slider, which Undo moves back', async () => {
    const { analyse, onsets, run, notice } = await openKnocks();
    await analyse({ sensitivity: 0 });
    expect([onsets(), notice()]).toEqual([[], undefined]);
    await run('undo');
    expect([onsets(), useAnalysis().settings.sensitivity]).toEqual([near(KNOCKS_MS), 50]);
  });

  it('is analysed within a looped range alone', async () => {
    const { analyse, onsets, run, playBar, notice } = await openKnocks();
    await run('add-transient');
    playBar.loop({ fromMs: 450, toMs: 900 });
    await analyse({ sensitivity: 0 });
    expect([onsets().toSorted((first, second) => first - second), notice()]).toEqual([
      near([0, 200]),
      undefined,
    ]);
  });

  it('says when its analysis replaces edits', async () => {
    const { analyse, run, notice } = await openKnocks();
    await run('add-transient');
    await analyse({ detail: 80 });
    expect(notice()).toContain('replaced your own edits');
  });

  it('is back after a quit, with its analysis', async () => {
    const first = await openKnocks();
    await first.analyse({ sensitivity: 10 });
    await first.quit();
    await first.restart();
    expect([isSoundShown(), useAnalysis().settings.sensitivity]).toEqual([true, 10]);
  });

  it(
    'that is broken is refused with the cause, and the open effect stays',
    { tags: ['ffmpeg'] },
    async () => {
      const { open, names } = await openFile();
      await open(scratchFile('a.m4a', readFileSync(encoded('a.m4a')).subarray(0, 2000)));
      expect(useReading().refused[0].parsed.problems[0].message).toContain('index is missing');
      expect(names()).toEqual(['effect.json']);
    },
  );
});

describe('the link to a sound', () => {
  async function withAttachedSound() {
    const lab = await openFile(ohosFile(transient(50)));
    const sound = scratchFile('knocks.wav', WAV);
    lab.user.picks(sound);
    await lab.after(attachMedia(lab.tabs.active));
    return { ...lab, sound };
  }

  it('survives moving the preset and the sound together, with its settings', async () => {
    const folder = join(scratchFolder(), 'project');
    const first = await openKnocks(join(folder, 'sounds'));
    await first.analyse({ lowCutHz: 160 });
    first.user.picks(join(folder, 'a.preset.json'));
    await first.run('save-as-preset-file');
    expect(jsonIn(join(folder, 'a.preset.json')).media.path).toBe('sounds/knocks.wav');
    renameSync(folder, `${folder}-moved`);
    await first.restart({ home: scratchFolder(), files: [join(`${folder}-moved`, 'a.preset.json')] });
    expect([isSoundShown(), useAnalysis().settings.lowCutHz]).toEqual([true, 160]);
  });

  it('is attached without analysing', async () => {
    const { tabs } = await withAttachedSound();
    expect([isSoundShown(), tabs.active.effect.events.length, tabs.active.isEdited]).toEqual([true, 1, true]);
  });

  it("is kept in the home for a phone's file, which has no place for it", async () => {
    const { run, open, path } = await withAttachedSound();
    await run('save', 'close-tab');
    expect([isSoundShown(), readFileSync(path, 'utf8').includes('knocks')]).toEqual([false, false]);
    await open(path);
    expect(isSoundShown()).toBe(true);
  });

  it('says that the sound has gone, until it is located', async () => {
    const { run, open, path, sound, tabs, user, after } = await withAttachedSound();
    await run('save', 'close-tab');
    renameSync(sound, `${sound}.wav`);
    await open(path);
    expect(tabs.active.unfollowed.state).toBe('missing');
    user.picks(`${sound}.wav`);
    await after(attachMedia(tabs.active));
    expect([isSoundShown(), tabs.active.unfollowed]).toEqual([true, undefined]);
  });

  it('goes into the library with its effect', async () => {
    const { after, run, home, tabs, presetNamed } = await openKnocks();
    await after(addToLibrary(tabs.active, suggestedWordsFor(tabs.active)));
    const [name] = readdirSync(join(home, 'library'));
    expect(jsonIn(join(home, 'library', name)).media.path).toMatch(/^\.\..*\/knocks\.wav$/);
    await run('close-tab');
    await after(openPreset(presetNamed('knocks')));
    expect(isSoundShown()).toBe(true);
  });

  it("is not followed out of someone else's folder until the user says so", async () => {
    const sound = scratchFile('private.wav', WAV);
    const preset = presetFile({ events: [], media: { path: '../private.wav', offsetMs: 40 } });
    const { after, tabs } = await openLab({
      files: [scratchFile('download/a.preset.json', preset, dirname(sound))],
    });
    expect([isSoundShown(), tabs.active.unfollowed.state]).toEqual([false, 'outside']);
    await after(followLink(tabs.active, true));
    expect([isSoundShown(), tabs.active.mediaOffsetMs]).toEqual([true, 40]);
  });
});
