import { startSide } from "./sides.js";

/** Short runs need many rounds: V8 hands out fresh pages, which are slow, until it has first collected some arrays. */
const MOST_ROUNDS = 200;

/** A row that has taken this long is not started again. */
const LONG_ROW_MS = 20_000;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Measures a file with fresh processes `starts` times, as one process can be slow or fast throughout. By side, it gives the
 * medians of `{ ms, firstMs, kilobytes }`, or nothing past the time limit.
 */
export async function measure(benchmark, sideNames, file, { starts, ...limits }) {
  const begin = performance.now();
  const results = [await measureOnce(benchmark, sideNames, file, limits)];
  const count = performance.now() - begin < LONG_ROW_MS ? starts : 1;
  while (results.length < count) results.push(await measureOnce(benchmark, sideNames, file, limits));
  const medians = (figures) =>
    Object.fromEntries(Object.keys(figures[0]).map((key) => [key, median(figures.map((figure) => figure[key]))]));
  return Object.fromEntries(
    sideNames.map((name) => {
      const figures = results.map((result) => result[name]);
      return [name, figures.every(Boolean) ? medians(figures) : undefined];
    }),
  );
}

/**
 * Runs all sides on one file, in turn, and checks that their answers are equal. The first call is kept apart, and the next
 * is a warm-up unless runs are long.
 */
async function measureOnce(benchmark, sideNames, file, { seconds, timeLimit }) {
  const sides = [];
  try {
    for (const name of sideNames)
      sides.push({ name, runs: [], ...(await startSide(benchmark, name, file, timeLimit)) });
    const start = performance.now();
    for (let round = 0; round < 2 || (round < MOST_ROUNDS && performance.now() - start < 1000 * seconds); round++) {
      for (const side of sides) {
        // A peer that is far behind is not worth more runs.
        const hopeless = round > 0 && side.runs[0]?.ms > Math.max(1000, 5 * sides[0].runs[0]?.ms);
        if (!hopeless) side.runs.push(await side.run());
      }
    }
  } finally {
    await Promise.all(sides.map((side) => side.stop()));
  }
  for (const round of sides[0].runs.keys()) {
    const answers = sides.flatMap(({ name, runs }) => (runs[round] ? [[name, runs[round].answer]] : []));
    const odd = answers.find(([, answer]) => answer !== answers[0][1]);
    if (odd) throw new Error(`${benchmark.name} on ${file}: ${answers[0].join(" gives ")}, but ${odd.join(" gives ")}`);
  }
  return Object.fromEntries(sides.map(({ name, runs }) => [name, runs.every(Boolean) ? summary(runs) : undefined]));
}

function summary(runs) {
  const steady = runs.slice(Math.min(runs.length > 3 ? 2 : 1, runs.length - 1));
  return { ms: median(steady.map(({ ms }) => ms)), firstMs: runs[0].ms, kilobytes: runs[0].kilobytes };
}
