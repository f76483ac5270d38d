// The module's speed against NumPy's. Usage: node tests/bench/speed.js PYTHON [GROUP...]
// Every case of a group takes its turn in each of a fixed number of rounds, with NumPy, and each keeps its best.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpus } from "node:os";
import process from "node:process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { GROUPS, paper, phasing } from "./cases.js";

const NUMPY_RUNS_IN_ROUND = 3;
const [python, ...wanted] = process.argv.slice(2);

const numpy = spawn(python, [fileURLToPath(new URL("numpy_baseline.py", import.meta.url))], {
  stdio: ["pipe", "pipe", "inherit"],
});
const answers = createInterface({ input: numpy.stdout })[Symbol.asyncIterator]();
async function runNumpy() {
  numpy.stdin.write("\n");
  return JSON.parse((await answers.next()).value);
}

// Each is too long in its own way: the clock counts other processes, and CPU time counts the compiler's threads.
function secondsOf(call) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  call();
  const { user, system } = process.cpuUsage(usage);
  const seconds = (performance.now() - start) / 1e3;
  return Math.min(seconds, seconds > 0.005 ? (user + system) / 1e6 : Infinity);
}

const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
const printRow = (name, ...cells) => console.log((name.padEnd(38) + cells.map((cell) => cell.padStart(14)).join("")).trimEnd());

async function measure({ title, rounds, cases, holdsFirstRound }) {
  let secondsPerPart = Infinity;
  const times = cases.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let run = 0; run < NUMPY_RUNS_IN_ROUND; run++) secondsPerPart = Math.min(secondsPerPart, (await runNumpy()).secondsPerPart);
    cases.forEach(({ call, per = 1 }, index) => times[index].push(secondsOf(call) / per));
  }
  console.log(`\n${title}. Best of ${rounds} rounds, where a NumPy part takes ${figure(1e9 * secondsPerPart)} ns.`);
  printRow("", "Time", "NumPy parts", "At most", holdsFirstRound ? "First round" : "");
  cases.forEach(({ name, most = Infinity, per }, index) => {
    const best = Math.min(...times[index]);
    const [cost, firstCost] = [best, times[index][0]].map((seconds) => seconds / secondsPerPart);
    const isMet = (holdsFirstRound ? firstCost : cost) <= most;
    const time = per ? `${figure(1e9 * best)} ns` : `${figure(1e3 * best)} ms`;
    printRow(name, time, figure(cost), most < Infinity ? figure(most) : "", holdsFirstRound ? figure(firstCost) : "", isMet ? "" : "MISSED");
    if (!isMet) process.exitCode = 1;
  });
}

const { mean, version } = await runNumpy();
assert.ok(Math.abs(mean - phasing.analyze(paper).ellipticity.mean) < 1e-3, "They do not model the same design.");
console.log(`${cpus()[0].model}, Node ${process.versions.node}, NumPy ${version}`);
for (const name of wanted.length ? wanted : Object.keys(GROUPS)) await measure(GROUPS[name]);
numpy.stdin.end();
