import { cpus } from 'node:os';
import { fidelity } from './fidelity';
import { latency } from './latency';
import { library } from './library';
import { correction, measuring } from './motors';
import { phone } from './phone';
import { converting, reading } from './reading';
import { ROUNDS } from './report';
import { sound } from './sound';
import { tabs } from './tabs';
import { coarse, drift, sensing, timing } from './timing';
import { video } from './video';
import { chart, cpu, editor, start } from './window';

const USUAL = {
  timing,
  coarse,
  latency,
  fidelity,
  cpu,
  chart,
  editor,
  start,
  tabs,
  reading,
  converting,
  library,
  sound,
  video,
  phone,
  sensing,
  measuring,
  correction,
};
const ALL = { ...USUAL, drift };

export async function bench(names) {
  const unknown = names.find((name) => !Object.hasOwn(ALL, name));
  if (unknown) {
    console.error(`There is no benchmark "${unknown}". Name any of: ${Object.keys(ALL).join(', ')}.`);
    return 2;
  }
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}, the median of ${ROUNDS} rounds\n`,
  );
  console.log('| Figure | Haptic Lab | Baselines | Target | Met |\n| --- | --- | --- | --- | --- |');
  for (const name of names.length ? names : Object.keys(USUAL)) await ALL[name]();
  return 0;
}
