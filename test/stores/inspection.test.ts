import { describe, expect, it } from 'vitest';
import { useNotices } from '../../renderer/core/notices-store';
import { useSettings } from '../../renderer/core/settings-store';
import { useEditor } from '../../renderer/editor/editor-store';
import { useInspection } from '../../renderer/json/inspection-store';
import { usePlayAs } from '../../renderer/play-bar/play-as-store';
import { typeInto } from '../../renderer/tabs/typed-text';
import { times } from '../../resources/presets/notation';
import { scratchFile } from '../support/files';
import { continuous, ohosFile, transient } from '../support/ohos';
import { openFile, openLab } from '../workbench/workbench';

const TYPING_PAUSE_MS = 150;
const verdict = () => useInspection().verdict;

/** The usual file, with its first event's duration typed over. */
async function withDuration(typed) {
  const lab = await openFile();
  typeInto(lab.tabs.active, lab.tabs.active.snapshot.text.replace('"Duration": 300', `"Duration": ${typed}`));
  await lab.wait(TYPING_PAUSE_MS);
  return { ...lab, durationsMs: () => lab.tabs.active.effect.events.map(({ durationMs }) => durationMs) };
}

describe('typed JSON', () => {
  it('becomes the effect once the typing pauses', async () => {
    const { durationsMs } = await withDuration('450');
    expect([durationsMs(), verdict().standing]).toEqual([[450, undefined], 'accepted']);
  });

  it('leaves the effect as it was while it cannot be read', async () => {
    const { durationsMs } = await withDuration('');
    expect([durationsMs(), verdict().problems]).toMatchObject([[300, undefined], [{ severity: 'error' }]]);
  });

  it('is offered back when an edit on the chart has replaced it half typed', async () => {
    const { run, tabs } = await withDuration('oops');
    await run('add-transient');
    const notice = useNotices().list.at(-1);
    expect(notice.action.label).toBe('Bring it back');
    await useNotices().act(notice);
    expect(tabs.active.snapshot.typedText).toContain('oops');
  });
});

describe('a problem', () => {
  it('leads to its event', async () => {
    const { tabs } = await withDuration('6000');
    useInspection().goTo(verdict().problems[0]);
    expect([tabs.active.selection, useSettings().current.sidePane]).toEqual([[0], 'inspector']);
  });

  it('leads to the JSON if it has no event', async () => {
    await withDuration('oops');
    useInspection().goTo(verdict().problems[0]);
    expect(useSettings().current.sidePane).toBe('json');
  });
});

describe('fitting for OpenHarmony', () => {
  it('makes a refused effect one that a phone accepts, in one step', async () => {
    const { run, saved } = await withDuration('6000');
    expect(verdict().standing).toBe('refused');
    await run('fit');
    expect(verdict().standing).toBe('accepted');
    expect((await saved()).events.map(({ durationMs }) => durationMs)).toEqual([5000, undefined, 1000]);
    await run('undo');
    expect(verdict().standing).toBe('refused');
  });

  it('withdraws its offer of Undo at the next edit', async () => {
    const { run, notice } = await withDuration('6000');
    await run('fit');
    expect(notice()).toMatch(/^Fitted/);
    await run('add-transient');
    expect(notice()).toBeUndefined();
  });

  it('mends an HE file as HE', async () => {
    const Event = {
      Type: 'transient',
      RelativeTime: 0,
      Index: 1,
      Parameters: { Intensity: 0.8, Frequency: 50 },
    };
    const { run, user, saved } = await openFile(
      { Metadata: { Version: 1 }, Pattern: [{ Event }] },
      { name: 'old.he' },
    );
    expect(
      verdict()
        .fileProblems.map(({ message }) => message)
        .join(),
    ).toContain('starts no motor');
    await run('fit');
    expect(verdict().standing).toBe('accepted');
    user.answers('Write over it');
    expect((await saved()).events).toMatchObject([{ side: 'both', intensity: 80 }]);
  });
});

describe('a valid file that a phone plays differently', () => {
  const BED = ohosFile(continuous(0, 900, 100, 0), ...times(16, (index) => transient(10 + index * 10, 1)));

  async function isFeltAfter({ run, wait, pad }, timeMs) {
    usePlayAs().target = 'ohos';
    await run('play-pause');
    await wait(timeMs);
    return pad.isOn;
  }

  it('is warned of, and felt as the phone plays it', async () => {
    const lab = await openFile(BED);
    expect(verdict().problems[0].message).toContain('ends at 160 ms, 740 ms early');
    expect(await isFeltAfter(lab, 140)).toBe(true);
    await lab.wait(100);
    expect(lab.pad.isOn).toBe(false);
  });

  it('is felt whole once it is fitted', async () => {
    const lab = await openFile(BED);
    await lab.run('fit');
    expect([verdict().standing, await isFeltAfter(lab, 850)]).toEqual(['accepted', true]);
  });

  it('keeps its events and its warning when it is saved', async () => {
    const { saved } = await openFile(BED);
    useEditor().step(1);
    useEditor().applyToEach((event) => ({ ...event, intensity: 99 }));
    expect([(await saved()).events.length, verdict().standing]).toEqual([17, 'warned']);
  });
});

it('gives an effect the same size before it is saved and after it is opened again', async () => {
  const { run, user, open } = await openLab();
  await run('add-transient');
  const { bytes } = useInspection().current;
  const path = scratchFile('bow.json', '');
  user.picks(path);
  await run('save', 'close-tab');
  await open(path);
  expect(useInspection().current.bytes).toBe(bytes);
});
