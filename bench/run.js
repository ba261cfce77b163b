// Runs the benchmarks of suites/. Each file there exports a list of:
//
//   name      what is measured
//   problem   max, min, sp or edge: the kind of DIMACS file that it takes
//   families  the generated families, if not all of that problem
//   sizes     their numbers of arcs, if not 1e5 and 1e6; `sizesOf` sets them for single families
//   ours      (file) => () => answer. The outer call loads the file, and only the inner one is timed
//   peers     by name: the same kind of function, or cpp(driver, task)

import { existsSync, readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { folderInstances, generatedInstances } from "./harness/instances.js";
import { measure } from "./harness/measure.js";
import { keep, writeReport } from "./harness/report.js";
import { MissingPeer } from "./harness/sides.js";
import { geometricMean, HEADLINE, ratioOf } from "./harness/targets.js";

const HELP = `npm run bench -- [PATTERN] [flags]

With no argument it runs everything, and writes docs/performance.md.

  PATTERN           only the benchmarks whose name matches
  --quick           the smaller size, fewer runs, and with no PATTERN the headline solvers only
  --family PATTERN  only the instances whose name matches
  --peer PATTERN    only the peers whose name matches
  --size ARCS       this size in place of the usual ones
  --seed N          the seed of the instances (default 7)
  --dir FOLDER      your own DIMACS files in place of the generated ones
  --record          put the results of PATTERN or --dir into the page, with those kept from earlier runs
  --time-limit S    the seconds that one run may take (default 60, and 5 against npm)`;

const text = { type: "string" };
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: "boolean" },
    record: { type: "boolean" },
    help: { type: "boolean" },
    family: text,
    peer: text,
    size: text,
    seed: text,
    dir: text,
    "time-limit": text,
  },
});
const settings = {
  quick: flags.quick,
  size: Number(flags.size ?? 0),
  seed: Number(flags.seed ?? 7),
};
const matches = (pattern, name) => new RegExp(pattern ?? "", "i").test(name);

const filtered = ["quick", "family", "peer", "size", "seed"].some((flag) => flags[flag]);
const recording = !filtered && (flags.record || (positionals.length === 0 && !flags.dir));

async function runBenchmark(benchmark) {
  const peerNames = Object.keys(benchmark.peers).filter((peer) => matches(flags.peer, peer));
  const instances = flags.dir ? folderInstances(benchmark, flags.dir) : generatedInstances(benchmark, settings);
  const rows = [];
  const show = (side) =>
    side ? `${side.ms.toFixed(1).padStart(8)} ms ${(side.kilobytes / 1024).toFixed(0).padStart(4)} MB` : "out of time";
  // Packages from npm get less time, as some would take hours.
  const timeLimit = Number(flags["time-limit"] ?? (benchmark.name.endsWith("against npm") ? 5 : 60));
  const seconds = flags.quick ? 0.7 : benchmark.name in HEADLINE ? 2.5 : 1.2;
  const starts = benchmark.name in HEADLINE && !flags.quick ? 3 : 1;
  console.log(`\n${benchmark.name}`);
  for (const { name, size, file } of instances.filter(({ name }) => matches(flags.family, name))) {
    const { ours, ...peers } = await measure(benchmark, ["ours", ...peerNames], file(), { seconds, timeLimit, starts });
    const row = {
      name,
      size,
      ours,
      peers: Object.fromEntries(peerNames.map((peer) => [peer, peers[peer] ?? null])),
      limitMs: 1000 * timeLimit,
    };
    rows.push(row);
    const columns = peerNames.map((peer) => ` | ${peer} ${show(peers[peer])}`).join("");
    console.log(
      `  ${name.padEnd(24)}${String(size).padStart(8)} ${show(ours)} first ${ours?.firstMs.toFixed(0).padStart(5)}${columns} | ${ratioOf(row).toFixed(2)}`,
    );
  }
  if (rows.length === 0) return;
  console.log(`  ours over the fastest peer, geometric mean: ${geometricMean(rows.map(ratioOf)).toFixed(2)}`);
  if (recording)
    keep({ name: `${benchmark.name}${flags.dir ? ", on real files" : ""}`, folder: Boolean(flags.dir), rows });
}

async function main() {
  const benchmarks = [];
  for (const suite of readdirSync(new URL("suites", import.meta.url))) {
    for (const benchmark of (await import(`./suites/${suite}`)).default) benchmarks.push({ ...benchmark, suite });
  }
  const headlineOnly = positionals.length === 0 && (flags.quick || flags.dir);
  const chosen = benchmarks.filter(({ name }) => (headlineOnly ? name in HEADLINE : matches(positionals[0], name)));
  const fromNpm = chosen.some(({ peers }) =>
    Object.entries(peers).some(([name, peer]) => !peer.driver && /^[@a-z][\w/-]+$/.test(name)),
  );
  if (fromNpm && !existsSync(new URL("node_modules", import.meta.url))) {
    throw new MissingPeer("The peers from npm are installed apart: npm ci --prefix bench");
  }
  for (const benchmark of chosen) await runBenchmark(benchmark);
  if (!recording) return;
  const missing = await writeReport(benchmarks.map(({ name }) => name));
  console.log(missing.length > 0 ? `\nThe report waits for: ${missing.join("; ")}` : "\nWrote docs/performance.md");
}

try {
  if (flags.help) console.log(HELP);
  else await main();
} catch (error) {
  if (!(error instanceof MissingPeer)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
