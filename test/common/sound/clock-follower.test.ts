import { expect, it } from 'vitest';
import { stretchedFrames } from '../../../common/sound/clock-follower';
import { seeded } from '../../support/sounds';

// A model of a sound card, since the sound server of the tests shares the computer's clock and cannot drift.
it.each([-500, 80, 500])(
  'keeps a sound within 2 ms for five minutes on a clock that is off by %i ppm',
  (ppm) => {
    const random = seeded(7);
    let atFrame = 0;
    let worstMs = 0;
    for (let block = 0; block < 3000; block++) {
      const lateFrames = atFrame * (1 + ppm / 1e6) - block * 4800;
      worstMs = Math.max(worstMs, Math.abs(lateFrames) / 48);
      atFrame += stretchedFrames(4800, lateFrames + 48 * 4 * (random() - 0.5));
    }
    expect(worstMs).toBeLessThan(2);
  },
);
