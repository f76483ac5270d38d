// The module's speed against NumPy's. Usage: node tests/bench/speed.js PYTHON
// Everything takes turns over many short rounds and keeps its best, so that other work on the machine cancels out.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpus } from "node:os";
import process from "node:process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { load } from "phasing-section";

const ROUNDS = 40;
const ROUNDS_OF_SOLVED = 3;
const PARTS = 2 ** 20;

const phasing = await load();
const examples = Object.fromEntries(phasing.examples().map(({ id, design }) => [id, design]));
const paper = examples.paper;

// With the paper's tolerances on the length, the source and the angle.
function inPlaceOfPaper(section, tolerances) {
  const { length, inputAngle, wavelength } = paper.tolerances;
  return {
    ...paper,
    section: { ...section, length: "auto" },
    tolerances: { length, inputAngle, wavelength, ...tolerances },
  };
}

const sides = { a: 0.08, b: 0.08 };
const guides = {
  rectangular: paper,
  cutoffs: inPlaceOfPaper({ type: "cutoffs", cutoffA: 57.6, cutoffB: 37.86 }, { cutoffA: 0.16, cutoffB: 0.16 }),
  elliptical: inPlaceOfPaper({ type: "elliptical", a: 24, b: 21 }, sides),
  squeezed: inPlaceOfPaper({ type: "elliptical", diameter: 22, squeeze: 1.5 }, { diameter: 0.05, squeeze: 0.1 }),
  faceted: inPlaceOfPaper({ type: "faceted", diameter: 23, depth: 1.2 }, { diameter: 0.05, depth: 0.03 }),
  chamfered: inPlaceOfPaper({ type: "chamfered", side: 21, chamfer: 7 }, { side: 0.05, chamfer: 0.05 }),
  vane: inPlaceOfPaper(
    { type: "vane", a: 19, b: 19, thickness: 2, permittivity: 2.55 },
    { ...sides, thickness: 0.05, permittivity: 0.04 },
  ),
};
const sections = {
  ...guides,
  plate: inPlaceOfPaper({ type: "plate", birefringence: 0.3 }, { birefringence: 0.003 }),
  imbalance: examples.septum,
};
for (const [name, design] of Object.entries(guides)) {
  sections[`${name}, tapered`] = { ...design, section: { ...design.section, taper: 5 } };
}

const timed = (name, call, repeats) => ({ name, call, repeats, best: Infinity });
const analysisOf = (name, design, repeats = 4) => timed(name, () => phasing.analyze(design), repeats);
const simulation = timed("simulate", () => phasing.simulate(paper, { parts: PARTS, seed: 1 }), 1);
const singles = Object.entries(sections).map(([name, design]) => analysisOf(name, design));
const others = [
  analysisOf("rectangular, uniform errors", { ...paper, distribution: "uniform" }, 1),
  analysisOf("vane, uniform errors", { ...guides.vane, distribution: "uniform" }, 1),
  analysisOf("two faceted stages", examples.carma, 1),
];

// Each round takes a new frequency, so that nothing that was solved before can serve.
let fresh = 0;
const detuned = (design, key) => ({ ...design, [key]: design[key] * (1 + 1e-5 * ++fresh) });
const withEnds = (design) => ({ ...detuned(design, "frequency"), model: "full-wave" });
const stepped = { ...paper, model: "full-wave" };
const tapered = { ...stepped, section: { ...paper.section, taper: 10 } };
const eightIrises = {
  section: {
    type: "iris",
    a: 66.45,
    b: 66.45,
    thickness: 3,
    heights: [4.09, 6.79, 7.33, 7.28, 7.28, 7.33, 6.79, 4.09],
    gaps: [20.33, 18.72, 17.75, 18.1, 17.75, 18.72, 20.33],
  },
  frequency: 3.8,
  tolerances: { a: 0.05, b: 0.05, heights: 0.05, gaps: 0.1, thickness: 0.05, inputAngle: 1 },
  axialRatioLimit: 0.3,
};
const card = (changes) => ({
  section: { type: "vane", diameter: 20, thickness: 2, permittivity: 2.05, length: 62, ...changes },
  frequency: 10.368,
  tolerances: { diameter: 0.1, thickness: 0.1, permittivity: 0.04, inputAngle: 1 },
});
const notched = card({ length: 45, taper: 20, ends: "notch" });
const solved = [
  ["first analyze, square ends", () => phasing.analyze(detuned(stepped, "wavelength")), 2],
  ["first analyze, eight irises", () => phasing.analyze(detuned(eightIrises, "frequency")), 6],
  ["first analyze, 10 mm tapers", () => phasing.analyze(detuned(tapered, "wavelength"))],
  ["first analyze, chamfers", () => phasing.analyze(withEnds(examples.chamfered))],
  ["first analyze, squeezed tube", () => phasing.analyze(withEnds(examples["squeezed-tube"]))],
  ["first analyze, card, matched", () => phasing.analyze(detuned(card(), "frequency")), 3],
  ["first analyze, notched card, matched", () => phasing.analyze(detuned(notched, "frequency"))],
  ["first analyze, card", () => phasing.analyze(withEnds(card())), 25],
  ["first analyze, notched card", () => phasing.analyze(withEnds(notched)), 60],
  ["designIrises, six", () => phasing.designIrises(examples["ku-irises"]), 100],
].map(([name, call, most]) => ({ ...timed(name, call, 1), most }));

const numpy = spawn(process.argv[2], [fileURLToPath(new URL("numpy_baseline.py", import.meta.url))], {
  stdio: ["pipe", "pipe", "inherit"],
});
const answers = createInterface({ input: numpy.stdout })[Symbol.asyncIterator]();
let baseline = { secondsPerPart: Infinity };
for (let round = 0; round < ROUNDS; round += 1) {
  numpy.stdin.write("\n");
  const run = JSON.parse((await answers.next()).value);
  if (run.secondsPerPart < baseline.secondsPerPart) baseline = run;
  for (const item of [simulation, ...singles, ...others, ...(round < ROUNDS_OF_SOLVED ? solved : [])]) {
    for (let repeat = 0; repeat < item.repeats; repeat += 1) {
      const [start, usage] = [performance.now(), process.cpuUsage()];
      item.call();
      // Each is too long in its own way: the clock counts other processes, and CPU time counts the compiler's threads.
      const { user, system } = process.cpuUsage(usage);
      const seconds = (performance.now() - start) / 1e3;
      item.first ??= seconds;
      item.best = Math.min(item.best, seconds, seconds > 0.005 ? (user + system) / 1e6 : Infinity);
    }
  }
}
numpy.stdin.end();

for (const mean of [baseline.mean, simulation.call().ellipticity.mean]) {
  assert.ok(Math.abs(mean - phasing.analyze(paper).ellipticity.mean) < 1e-3, "They do not model the same design.");
}

function report(name, figure, ratio, target = "", isMet = true) {
  const columns = [name.padEnd(38), figure.padStart(16), ratio.toFixed(2).padStart(7), target, isMet ? "" : "MISSED"];
  console.log(columns.join("  ").trimEnd());
  if (!isMet) process.exitCode = 1;
}
const rate = (secondsPerPart) => `${(1e-6 / secondsPerPart).toFixed(1)} M parts/s`;
const time = (seconds) => `${(1e3 * seconds).toFixed(2)} ms`;

console.log(`${cpus()[0].model}, Node ${process.versions.node}, NumPy ${baseline.version}, best of ${ROUNDS} rounds\n`);
const gain = (baseline.secondsPerPart * PARTS) / simulation.best;
report("NumPy", rate(baseline.secondsPerPart), 1);
report("simulate", rate(simulation.best / PARTS), gain, "at least 6", gain >= 6);

const yardstick = 1e4 * baseline.secondsPerPart;
const rectangular = singles[0].best;
console.log();
report("NumPy, 10,000 parts", time(yardstick), 1);
report("analyze", time(rectangular), rectangular / yardstick, "at most 1", rectangular <= yardstick);

console.log();
for (const { name, best } of singles) {
  report(`analyze, ${name}`, time(best), best / rectangular, "at most 3", best <= 3 * rectangular);
}
for (const { name, best } of others) report(`analyze, ${name}`, time(best), best / rectangular);

console.log("\nIn millions of NumPy's parts, at best and then in the first round, before the engine has optimised:");
for (const { name, best, first, most = Infinity } of solved) {
  const [least, cold] = [best, first].map((seconds) => seconds / baseline.secondsPerPart / 1e6);
  const target = `${cold.toFixed(2).padStart(6)}${most < Infinity ? `  at most ${most}` : ""}`;
  report(name, time(best), least, target, cold <= most);
}
