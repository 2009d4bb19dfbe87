import { expect, it } from 'vitest';
import { Signal } from '../../../common/effect/signal';
import { effectOfSound } from '../../../common/sound/analyse';
import { DEFAULT_ANALYSIS } from '../../../common/sound/sound';
import { soundAt } from '../../../main/sound/container';
import { measureSound } from '../../../main/sound/measure';
import { scratchFile } from '../../support/files';
import { KNOCKS_MS, knocksWav } from '../../support/media';
import { onsetsOf, strikes, wavOf } from '../../support/sounds';

async function analysed(path, settings = {}) {
  const { features, warnings } = await measureSound(soundAt(path), undefined, settings);
  return { ...effectOfSound(features, { ...DEFAULT_ANALYSIS, ...settings }), warnings };
}
const ofWav = (wav, settings) => analysed(scratchFile('a.wav', wav), settings);
const near = (timesMs) => timesMs.map((timeMs) => expect.closeTo(timeMs, -1.1));

it('takes an offset from zero for no strike', async () => {
  const knocks = strikes(KNOCKS_MS, { hz: 440, level: () => 0.5 });
  expect(onsetsOf(await ofWav(wavOf(1, (seconds) => 0.3 + knocks(seconds))))).toEqual(near(KNOCKS_MS));
});

it.each([
  ['apart', [100, 500, 900, 1300, 1700], 50],
  ['that ring into each other', [100, 200, 300, 400, 500], 50],
  ['with no transients', [100, 200, 300, 400, 500], 0],
])('makes five events of five knocks %s', async (_, timesMs, sensitivity) => {
  const { events } = await ofWav(knocksWav(timesMs, 2.2), { sensitivity });
  expect(events.filter(({ type }) => type === 'continuous').map(({ startMs }) => startMs)).toEqual(
    near(timesMs),
  );
});

it('leaves out what lies beyond a cut', async () => {
  const tone = (hz, seconds, fromS) =>
    seconds > fromS && seconds < fromS + 0.3 ? 0.6 * Math.sin(2 * Math.PI * hz * seconds) : 0;
  const wav = wavOf(1.2, (seconds) => tone(80, seconds, 0.1) + tone(3000, seconds, 0.7));
  async function feltWith(cuts) {
    const signal = new Signal(await ofWav(wav, cuts));
    return [300, 900].map((timeMs) => signal.at(timeMs).left.intensity > 5);
  }
  expect([await feltWith({}), await feltWith({ lowCutHz: 500 }), await feltWith({ highCutHz: 500 })]).toEqual(
    [
      [true, true],
      [false, true],
      [true, false],
    ],
  );
});
