// The calls and commands that only parts with ends have.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "phasing-section";
import { CALLS, assertNear, assertPlain, command, outputOf, paperDesign, run, scratchFolder } from "../support.js";

const phasing = await load();
const cwd = scratchFolder();
const stepped = paperDesign({
  model: "full-wave",
  section: { type: "rectangular", a: 28.8, b: 18.93, length: 26.931, feed: 23.865 },
});
const frequency = 299.792458 / 32;
const decibelsOf = ([re, im]) => -20 * Math.log10(Math.hypot(re, im));

test("every call works on a section with ends, but for the one that says why not", () => {
  const design = paperDesign({ model: "full-wave", walls: "copper", band: { from: 9.3, to: 9.45 } });
  for (const [name, options] of Object.entries(CALLS)) {
    if (name === "wideband") assert.throws(() => phasing.wideband(design), { field: "model", message: /echoes/ });
    else assertPlain(phasing[name](design, name === "allow" ? { yield: 0.9 } : options), name);
  }
});

test("a result says which model it is from, and its design gives it again", () => {
  const result = phasing.analyze(paperDesign({ model: "full-wave" }));
  assert.deepEqual([result.model, phasing.analyze(paperDesign()).model], ["full-wave", "matched"]);
  assertNear(result.design.section.feed, (28.8 + 18.9314553) / 2, 1e-12);
  assert.deepEqual(phasing.analyze(JSON.parse(JSON.stringify(result.design))), result);
  assert.deepEqual(result.warnings.map(({ code, excited }) => [code, excited]), [["higher-mode", false]]);
});

test("an optimum's default feed follows its sides", () => {
  const { design, b, length } = phasing.optimize(paperDesign({ model: "full-wave" })).best;
  assertNear(design.section.feed, (28.8 + b) / 2, 1e-4);
  assertNear(design.section.length, length, 0.01);
  assertNear(phasing.analyze(design).nominal.phase, 90, 0.001);
});

test("scatter has the ports x in, y in, x out and y out", () => {
  const { ports, frequencies, s } = phasing.scatter(stepped, { from: "3.2 cm", to: 9.5, points: 2 });
  assert.deepEqual([ports, frequencies], [4, [frequency, 9.5]]);
  // The reference model's figures.
  assertNear(decibelsOf(s[0][0][0]), 22.6, 0.15);
  assertNear(decibelsOf(s[0][1][1]), 10.446, 0.038);
  const turns = (Math.atan2(s[0][2][0][1], s[0][2][0][0]) - Math.atan2(s[0][3][1][1], s[0][3][1][0])) / (2 * Math.PI);
  assertNear(360 * (turns - Math.floor(turns)), 98.207, 0.05);
  assert.deepEqual([s[0][0][1], s[0][3][0]], [[0, 0], [0, 0]]);
});

for (const [options, field, message] of [
  [{ from: 7 }, "from", /below cutoff at 7 GHz/],
  [{ from: 9, to: 8 }, "to", /more than 9 GHz/],
  [{ to: 40, points: 3 }, "to", /outside the range of the full-wave model/],
  [{ from: "9 dB" }, "from", /unit/],
  [{ points: 0 }, "points", /1 to 10001/],
]) {
  test(`scatter refuses ${JSON.stringify(options)}`, () => {
    assert.throws(() => phasing.scatter(stepped, options), { name: "DesignError", field, message });
  });
}

test("scikit-rf reads the command's Touchstone as the same passive, reciprocal four-port", () => {
  const stage = { ...stepped.section, length: 11.86 };
  const section = { type: "cascade", stages: [{ ...stage, gap: 61 }, { ...stage, angle: 25 }] };
  const design = { section, wavelength: 32, model: "full-wave" };
  const words = "scatter - --from 9GHz --to 9.6 --points 4".split(" ");
  writeFileSync(join(cwd, "part.s4p"), outputOf(command, words, { input: JSON.stringify(design) }));
  const script = `
import json, skrf
part = skrf.Network("part.s4p")
print(json.dumps([part.f.tolist(), part.s.real.tolist(), part.s.imag.tolist(),
                  bool(part.is_reciprocal(1e-9)), bool(part.is_lossless(1e-7))]))`;
  const python = run("/usr/bin/python3", ["-c", "import skrf"]).status === 0 ? "/usr/bin/python3" : "python3";
  const [hertz, re, im, ...laws] = JSON.parse(outputOf(python, ["-c", script], { cwd }).trim().split("\n").at(-1));
  assert.deepEqual(laws, [true, true]);
  const { frequencies, s } = phasing.scatter(design, { from: 9, to: 9.6, points: 4 });
  for (const [point, matrix] of s.entries()) {
    assertNear(hertz[point], 1e9 * frequencies[point], 1e-3);
    for (const [place, value] of matrix.flat().entries()) {
      assertNear(re[point].flat()[place], value[0], 1e-11);
      assertNear(im[point].flat()[place], value[1], 1e-11);
    }
  }
});

for (const [from, to, irises, thickness] of [[10.7, 12.75, 6, 1.5], [17.7, 21.2, 6, 0.8], [3.4, 4.2, 8, 3]]) {
  test(`${irises} irises over ${from} to ${to} GHz reach 0.25 dB and 35 dB`, () => {
    const { design } = phasing.designIrises({ section: { type: "iris", thickness }, band: { from, to } }, { irises });
    assert.deepEqual([design.section.thickness, design.section.heights.length], [thickness, irises]);
    for (let step = 0; step <= 40; step++) {
      const { nominal } = phasing.analyze({ ...design, frequency: from + ((to - from) * step) / 40 });
      assert.ok(nominal.axialRatio <= 0.25, `${nominal.axialRatio} dB`);
      assert.ok(Math.min(nominal.returnLossX, nominal.returnLossY) >= 35);
    }
  });
}

test("designIrises keeps the rest of a design, and one iris has an empty list of gaps", () => {
  const example = phasing.examples().find(({ id }) => id === "ku-irises").design;
  const { design } = phasing.designIrises(example, { irises: 1 });
  assert.deepEqual([design.section.gaps, design.frequency, design.tolerances.heights], [[], 11.7, 0.03]);
  const printed = outputOf(command, "design-irises - --irises 2".split(" "), { input: JSON.stringify(design) });
  assert.match(outputOf(command, ["analyze", "-"], { input: printed }), /heights [\d.]+ [\d.]+ mm[^]*Model +full-wave/);
});

for (const [design, options, field] of [
  [paperDesign(), {}, "section.type"],
  [{ section: { type: "iris", thickness: 1 }, frequency: 11 }, {}, "band.from"],
  [{ section: { type: "iris" }, band: { from: 10, to: 12 } }, {}, "section.thickness"],
  [{ section: { type: "iris", thickness: 1 }, band: { from: 4, to: 12 } }, {}, "band.to"],
  [{ section: { type: "iris", thickness: 1 }, band: { from: 10, to: 12 } }, { irises: 25 }, "irises"],
]) {
  test(`designIrises refuses a bad ${field}`, () => {
    assert.throws(() => phasing.designIrises(design, options), { name: "DesignError", field });
  });
}
