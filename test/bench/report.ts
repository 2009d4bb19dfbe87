export const ROUNDS = Number(process.env.BENCH_ROUNDS) || 5;

export function percentile(values, share) {
  return values.toSorted((first, second) => first - second)[
    Math.max(0, Math.ceil(share * values.length) - 1)
  ];
}

export const median = (values) => percentile(values, 0.5);

/** Runs the contenders in turn, round after round, so that a busy spell hits them all. Gives each one's median. */
export async function medians(contenders) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, measure] of Object.entries(contenders)) results[name].push(await measure());
  }
  const middleOf = (values) =>
    typeof values[0] === 'number'
      ? median(values)
      : Object.fromEntries(
          Object.keys(values[0]).map((key) => [key, median(values.map((value) => value[key]))]),
        );
  return Object.fromEntries(Object.entries(results).map(([name, values]) => [name, middleOf(values)]));
}

export const short = (value) => String(Number(value.toPrecision(3)));
export const ms = (value) => `${short(value)} ms`;
export const against = (ours, name, theirs) => `${name} ${ms(theirs)} (${short(ours / theirs)} x)`;

export function printRow(figure, ours, baselines, target, isMet) {
  console.log(
    `| ${figure} | ${ours} | ${baselines} | ${target} | ${isMet === undefined ? '' : isMet ? 'yes' : '**no**'} |`,
  );
}
