import { expect, it } from 'vitest';
import { newQueue } from '../../common/queue';

it('starts each piece of work once the last has ended, also after a failure', async () => {
  const inTurn = newQueue();
  const steps = [];
  const failing = inTurn(async () => {
    await new Promise(setImmediate);
    steps.push('first');
    throw new Error('oops');
  });
  const following = inTurn(async () => steps.push('second'));
  await expect(failing).rejects.toThrow('oops');
  await following;
  expect(steps).toEqual(['first', 'second']);
});
