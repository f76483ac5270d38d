import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DesignError, load, parseDesign } from "phasing-section";
import { fourPort, lagAt, table, twoPort } from "../measured-files.js";
import { assertNear, command, outputOf, paperDesign, scratchFolder } from "../support.js";

const phasing = await load();
const file = (name, text) => ({ name, bytes: Buffer.from(text) });
const FORMS = {
  "a four-port": [file("part.s4p", fourPort())],
  "a four-port, numbered along each line": [file("part.s4p", fourPort([1, 3, 2, 4]))],
  "two two-ports with different points": [file("x.s2p", twoPort(0)), file("y.s2p", twoPort(1, 34))],
  "a table": [file("part.csv", table())],
};
const network = phasing.importMeasured(FORMS["a four-port"]);

function assertRefused(run, field, pattern) {
  assert.throws(run, (error) => error instanceof DesignError && error.field === field && pattern.test(error.message));
}

for (const [name, files] of Object.entries(FORMS)) {
  test(`${name} gives its lag between its points, with tolerances, and survives a file`, () => {
    const design = { section: phasing.importMeasured(files), frequency: 10.234, tolerances: { phase: 2.6 } };
    const result = phasing.analyze(design);
    assertNear(result.nominal.phase, lagAt(10.234), 1e-5);
    assertNear(result.nominal.ellipticity, Math.tan(((180 - lagAt(10.234)) * Math.PI) / 360), 1e-7);
    assertNear(result.phase.sd, 1, 1e-3);
    assert.deepEqual(phasing.analyze(parseDesign(JSON.stringify(result.design))), result);
    assertRefused(() => phasing.analyze({ ...design, frequency: 11.5 }), "frequency", /9\sGHz to 11\sGHz/);
    assertRefused(() => phasing.band({ ...design, band: { from: 8, to: 10 } }), "band.from", /9\sGHz/);
  });
}

test("what was assumed is said, and each assumption can be changed", () => {
  const section = phasing.importMeasured(FORMS["a four-port, numbered along each line"]);
  assert.deepEqual(section.ports, [1, 3, 2, 4]);
  assert.match(section.assumed, /x runs from port 1 to 2, and y from 3 to 4/);
  const phaseWith = (changes, frequency = 10.2) => phasing.analyze({ section: { ...section, ...changes }, frequency }).nominal.phase;
  assertNear(phaseWith({ ports: [3, 1, 4, 2] }), -92, 1e-5);
  assertNear(phaseWith({ sign: -1 }), -92, 1e-5);
  assertNear(phaseWith({ frequencyUnit: "MHz" }, 0.0102), 92, 1e-5);
  assertRefused(() => phaseWith({ ports: [1, 2, 3, 4] }), "section.ports", /does not get through/);
  assertRefused(() => phasing.importMeasured(FORMS["a four-port"], { ports: [1, 2, 2, 4] }), "ports", /each of 1 to 4 once/);
  assertRefused(() => phasing.importMeasured([file("x.s2p", twoPort(0))]), "files", /two two-ports/);
});

test("the Band and Match studies keep to the data", () => {
  const design = { section: network, frequency: 10.9, axialRatioLimit: 3 };
  const { band, withinLimit } = phasing.band(design);
  assert.equal(band.to, 11);
  assertNear(withinLimit.from, 9, 1e-5);
  assertNear(withinLimit.to, 11, 1e-5);
  for (const { nominal } of phasing.match(design).rows) assertNear(nominal.returnLossX, 20, 1e-6);
  assertRefused(() => phasing.scatter(design, { from: 10, to: 12 }), "to", /11\sGHz/);
});

test("a measured stage turns in a cascade, and echoes against a mismatch", () => {
  // The two-ports differ in their echoes alone, so the same part again and crossed undoes the lag.
  const quiet = phasing.importMeasured(FORMS["a table"]);
  const cascade = (first, second) => ({ section: { type: "cascade", stages: [first, { ...second, angle: 90 }] }, frequency: 10.3 });
  assertNear(phasing.analyze(cascade(quiet, network)).nominal.ellipticity, 0, 1e-7);
  const { ellipticity } = phasing.analyze({ section: network, frequency: 10, mismatch: { load: 10 } });
  // The horn's echo of 0.316 comes forward again from ports that reflect 0.1 and 0.05.
  const difference = Math.hypot(0.1, 0.05) * 10 ** -0.5;
  assertNear(1 - ellipticity.mean, difference, 0.03 * difference);
});

test("our own Touchstone file reads back to the same results", () => {
  const stage = { ...paperDesign().section, length: 24, gap: 20 };
  for (const section of [stage, { type: "cascade", stages: [{ ...stage, length: 50, angle: 44 }, { ...stage, angle: 75 }] }]) {
    const design = { section, frequency: 9.4, model: "full-wave", inputAngle: 30 };
    const text = phasing.touchstone(design, { from: 9.3, to: 9.5, points: 5 });
    const [model, read] = [design, { ...design, section: phasing.importMeasured([file("own.s4p", text)]) }].map((one) => phasing.analyze(one).nominal);
    for (const name of ["ellipticity", "tilt", "amplitude", "returnLossX", "insertionLossY", "isolation"]) assertNear(read[name], model[name], 1e-7, name);
    assert.deepEqual(phasing.readTouchstone(text).frequencies, [9.3, 9.35, 9.4, 9.45, 9.5]);
  }
});

test("zeros for the way back are filled in", () => {
  const oneWay = (axis) => twoPort(axis).replace(/^(\S+ \S+ \S+ \S+ \S+) .*$/gm, (line, forward) => (line.startsWith("#") ? line : `${forward} 0 0 0 0`));
  const section = phasing.importMeasured([file("x.s2p", oneWay(0)), file("y.s2p", oneWay(1))]);
  assert.match(section.assumed, /all zeros/);
  const [{ 0: [, , back], 2: [forth] }] = phasing.scatter({ section, frequency: 10 }, { from: 10, points: 1 }).s;
  assert.deepEqual(back, forth);
});

test("100,001 points are read, and what is past the limits is refused", () => {
  const section = phasing.importMeasured([file("long.s4p", fourPort([1, 2, 3, 4], 100_001))]);
  assertNear(phasing.analyze(parseDesign(JSON.stringify({ section, frequency: 10.5 }))).nominal.phase, 95, 1e-5);
  assertRefused(() => phasing.importMeasured([file("long.csv", table(200_002))]), "files", /200001 frequencies/);
  assertRefused(() => phasing.readTouchstone(new Uint8Array(100_000_001)), "bytes", /100 MB/);
});

test("the command makes a design of a file", () => {
  const [x, y] = ["x.s2p", "y.s2p"].map((name) => join(scratchFolder(), name));
  for (const [axis, path] of [x, y].entries()) writeFileSync(path, twoPort(axis));
  const design = outputOf(command, ["import", x, "--y", y, "--frequency", "10.1"]);
  assert.match(outputOf(command, ["analyze", "-"], { input: design }), /measured, "x.s2p"[^]*phase 91\.00°[^]*Return loss +x 20\.00 dB/);
});
