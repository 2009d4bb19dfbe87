import { describe, expect, it } from 'vitest';
import { useSetting } from '../../renderer/core/settings-store';
import { useApiLog } from '../../renderer/console/api-log-store';
import { callOf, FIRST_DRAFT } from '../../renderer/console/call-draft';
import { openLab } from '../workbench/workbench';

const timedCall = (usage) => callOf({ ...FIRST_DRAFT, duration: 60_000, usage }, { events: [] });

async function openConsole() {
  const lab = await openLab();
  const conditions = useSetting('phone');
  async function call(usage) {
    await useApiLog().run(timedCall(usage));
    await lab.wait(50);
    const [{ result, notes }] = useApiLog().entries;
    return [result, ...notes];
  }
  function set(change) {
    conditions.value = { ...conditions.value, ...change };
    return lab.wait(50);
  }
  return { ...lab, call, set };
}

describe('the API console', () => {
  it('logs what a call replaced, and why the next was refused', async () => {
    const { call } = await openConsole();
    expect([await call('touch'), await call('alarm'), await call('ring')]).toEqual([
      ['OK'],
      ['OK', 'replaced a time vibration with usage touch'],
      ['Rejected 14600101: Device operation failed.', 'an alarm is playing'],
    ]);
  });

  it('ends a vibration when the phone is muted', async () => {
    const { call, set, pad } = await openConsole();
    await call('alarm');
    await set({ isMuted: true });
    expect([pad.onsetsMs.length, pad.isOn]).toEqual([1, false]);
  });

  it.each([
    [{ isMuted: true }, 'the phone is muted'],
    [{ hasPermission: false }, 'Rejected 201'],
  ])('calls under the condition %j', async (change, expected) => {
    const { call, set } = await openConsole();
    await set(change);
    expect((await call('alarm')).join()).toContain(expected);
  });

  it('copies a call as ArkTS', async () => {
    const { user } = await openConsole();
    await useApiLog().copy(timedCall('touch'));
    expect(user.clipboard).toContain(
      "vibrator.startVibration({ type: 'time', duration: 60000 }, { usage: 'touch' })",
    );
  });
});
