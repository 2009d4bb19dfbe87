import { describe, expect, it } from 'vitest';
import { moved } from '../../../common/edit/edits';
import { exportEffect } from '../../../common/formats/export-effect';
import { keysLost } from '../../../common/formats/other-keys';
import { presetText } from '../../../common/formats/preset/write-preset';
import { continuous, ohosFile, points, read, transient } from '../../support/ohos';

const written = (effect, target) =>
  JSON.parse(new TextDecoder().decode(exportEffect(effect, target, 'x').bytes));

function annotated(startMs) {
  const curve = points([0, 0], [50, 1], [100, 0.5], [200, 0]);
  curve[1].Note = 'peak';
  const file = ohosFile({ ...continuous(startMs, 200, 80, 30, curve), Name: 'Swell' });
  const [channel] = file.Channels;
  Object.assign(file, { $schema: 'haptic.json' });
  Object.assign(file.MetaData, { Author: { team: 'UX' } });
  Object.assign(channel, { Label: 'Main' });
  Object.assign(channel.Parameters, { Gain: 2 });
  Object.assign(channel.Pattern[0], { Id: 7 });
  Object.assign(channel.Pattern[0].Event.Parameters, { Feel: null });
  return file;
}

describe('keys that we do not know', () => {
  it('stay in their places in OpenHarmony JSON through an edit, and through a preset file', () => {
    const edited = moved(read(annotated(0)).effect, [0], 40);
    expect(written(edited, 'ohos')).toEqual(annotated(40));
    expect(written(exportEffect(edited, 'preset', 'x').result, 'ohos')).toEqual(annotated(40));
  });

  it('stay in an HE file', () => {
    const Event = {
      Type: 'transient',
      RelativeTime: 0,
      Name: 'Tap',
      Parameters: { Intensity: 9, Frequency: 9 },
    };
    const { effect } = read({ Metadata: { Version: 1, Author: 'UX' }, Tool: 'x', Pattern: [{ Event }] });
    expect(written(effect, 'he')).toMatchObject({
      Metadata: { Author: 'UX' },
      Tool: 'x',
      PatternList: [{ Pattern: [{ Event }] }],
    });
  });

  it("stay on a preset's events and points", () => {
    const curve = [{ timeMs: 0, gain: 1, frequencyShift: 0, why: 'start' }];
    const event = { type: 'continuous', startMs: 0, durationMs: 9, intensity: 9, frequency: 9, side: 'both' };
    const events = [{ ...event, curve, label: 'Hum', sourceKeys: 'mine' }];
    const { effect, labels } = read({ format: 'haptic-lab-preset', version: 1, events });
    expect(JSON.parse(presetText(effect, labels)).events).toEqual(events);
  });

  it('go to each part of an event that the format splits', () => {
    const { effect } = read(ohosFile({ ...continuous(0, 9000), Name: 'Long' }));
    expect(written(effect, 'ohos').Channels[0].Pattern.map(({ Event }) => Event.Name)).toEqual([
      'Long',
      'Long',
    ]);
  });

  it('give way before an event does, and are then named', () => {
    const { effect } = read(ohosFile({ ...transient(0), Blob: 'x'.repeat(70_000) }));
    const { result, loss } = exportEffect(effect, 'ohos', 'x');
    expect([result.events.length, loss.notes, keysLost(effect, result)]).toEqual([
      1,
      [expect.stringContaining('were left out')],
      ['Blob'],
    ]);
  });
});
