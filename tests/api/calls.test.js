// What each call returns. The accuracy of the figures is the business of the core's tests and the reference cases.
import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { DesignError, load } from "phasing-section";
import { CALLS, assertNear, assertPlain, paperDesign } from "../support.js";

const phasing = await load();
const design = paperDesign();
const sum = (values) => values.reduce((total, value) => total + value, 0);

for (const { id, design: example } of phasing.examples()) {
  test(`every call gives plain data for the example "${id}", or says why it does not apply`, () => {
    const before = structuredClone(example);
    for (const [name, options] of Object.entries(CALLS)) {
      try {
        assertPlain(phasing[name](example, options), name);
      } catch (error) {
        const mayNotApply = ["band", "match", "scatter", "wideband", "trim", "isoTolerances"].includes(name) && id !== "paper";
        if (!(mayNotApply && error instanceof DesignError && error.field && error.message)) throw error;
      }
    }
    assert.deepEqual(example, before);
  });

  test(`the example "${id}", as understood, gives the same result`, () => {
    const result = phasing.analyze(example);
    assert.deepEqual(phasing.analyze(JSON.parse(JSON.stringify(result.design))), result);
  });
}

test("the same design gives the same result, in any order and from any instance", async () => {
  const calls = Object.entries(CALLS);
  const first = calls.map(([name, options]) => phasing[name](design, options));
  const other = await load();
  const second = calls.toReversed().map(([name, options]) => other[name](design, options));
  assert.deepEqual(second.toReversed(), first);
});

test("a call can be handed to Array.map", () => {
  assert.deepEqual([design, design].map(phasing.analyze)[1], phasing.analyze(design));
});

test("the module works in a worker", async () => {
  const worker = new Worker(
    `const { parentPort, workerData: { url, design } } = require("node:worker_threads");
     import(url).then(({ load }) => load()).then((phasing) => parentPort.postMessage(phasing.analyze(design)));`,
    { eval: true, workerData: { url: import.meta.resolve("phasing-section"), design } },
  );
  assert.deepEqual((await once(worker, "message"))[0], phasing.analyze(design));
});

test("an infinite figure is Infinity, and an undefined one null", () => {
  const linear = phasing.analyze({ section: { type: "imbalance", phase: 0 } });
  assert.equal(linear.nominal.axialRatio, Infinity);
  assert.equal(phasing.analyze({ section: { type: "imbalance", phase: 90 } }).nominal.tilt, null);
  assert.equal(phasing.simulate(design, { parts: 1 }).ellipticity.standardError, null);
});

test("analyze gives densities that hold the parts, and warnings with a code", () => {
  const { densities, warnings } = phasing.analyze(design);
  assertNear(sum(densities.ellipticity.shares), 1, 0.01);
  assertNear(sum(densities.tilt.shares), 1, 0.01);
  assert.deepEqual([densities.tilt.from, densities.tilt.to, warnings], [-90, 90, []]);

  // H11 propagates from b = 19.24 mm.
  const [warning] = phasing.analyze(paperDesign({ section: { ...design.section, b: 21 } })).warnings;
  assert.equal(warning.code, "higher-mode");
  assert.match(warning.message, /H11/);
});

test("optimize's candidates are designs with a phase of 90° and the stated spread", () => {
  const { varied, classical, best, singleMode, reason } = phasing.optimize(design);
  assert.deepEqual(
    [varied, reason, best.a, best.hasHigherMode, singleMode.hasHigherMode],
    ["b", null, 28.8, true, false],
  );
  for (const candidate of [classical, best, singleMode]) {
    const { nominal, phase, design: understood } = phasing.analyze(candidate.design);
    assertNear(understood.section.b, candidate.b, 0.01);
    assertNear(nominal.phase, 90, 0.01);
    assertNear(phase.sd, candidate.phaseSd, 0.01);
  }
});

test("optimize says why there is nothing to vary", () => {
  const { reason, ...rest } = phasing.optimize({ section: { type: "imbalance", phase: 90 } });
  assert.deepEqual(rest, { varied: null, classical: null, best: null, singleMode: null });
  assert.match(reason, /\w+ \w+/);
});

test("allow gives a design that meets the yield, or the reason", () => {
  for (const options of [{ tolerance: "inputAngle", yield: "99%" }, undefined]) {
    const achieved = phasing.analyze(phasing.allow(design, options).design).yield;
    assert.ok(achieved >= 0.99 && achieved < 0.991, `the yield is ${achieved}`);
  }
  const { reason, ...rest } = phasing.allow(design, { tolerance: "b", yield: 0.99 });
  assert.deepEqual(rest, { limit: null, design: null });
  assert.match(reason, /\w+ \w+/);
});

test("simulate follows its seed, and agrees with the reference within its standard error", () => {
  const { parts, ellipticity, yield: passed, yieldStandardError, histograms } = phasing.simulate(design);
  assert.equal(parts, 100000);
  assertNear(ellipticity.standardError, 0.069436 / Math.sqrt(parts), 1e-5);
  assertNear(ellipticity.mean, 0.89855, 4 * ellipticity.standardError);
  assertNear(passed, 0.603, 4 * yieldStandardError);
  assertNear(sum(histograms.tilt.shares), 1, 1e-6);

  const meanWith = (seed) => phasing.simulate(design, { parts: 1000, seed }).ellipticity.mean;
  assert.equal(new Set([0, 1, 1, 2 ** 32, Number.MAX_SAFE_INTEGER].map(meanWith)).size, 4);
});

test("sweep gives analyze's figures for each value, and an error for one that makes no design", () => {
  const [below, , last] = phasing.sweep(design, { parameter: "section.b", from: "1.5 cm", to: 19, points: 3 });
  assert.deepEqual([below.value, below.error.field, below.ellipticity], [15, "section.b", undefined]);
  const alone = phasing.analyze(paperDesign({ section: { ...design.section, b: 19 } }));
  assert.deepEqual({ ...last, design: alone.design, densities: alone.densities }, { value: 19, error: null, ...alone });
});

test("budget ranks the tolerances", () => {
  const lines = phasing.budget(design);
  assert.deepEqual([lines.length, lines[0].tolerance], [5, "tolerances.inputAngle"]);
  assertNear(lines[0].meanWithout, 0.98721, 1e-4);
  // On the sphere the angle counts twice, and its arc has this variance. The phase's sigma is from the paper's (14).
  const ofAngle = 1 - Math.exp(-(((2 * 10 * Math.PI) / 180 / 2.6) ** 2));
  assertNear(lines[0].share, ofAngle / (ofAngle + 0.016191 ** 2), 2e-4);
});

test("band covers the design's band, and wideband improves on it", () => {
  const wide = paperDesign({ band: { from: "9200 MHz", to: 9.5 } });
  const { band, rows, withinLimit, yield: passed } = phasing.band(wide);
  assert.deepEqual(band, { from: 9.2, to: 9.5 });
  assert.ok(rows[0].frequency <= 9.2 && rows.at(-1).frequency >= 9.5);
  assert.ok(withinLimit.from < 9.3685 && withinLimit.to > 9.3685 && passed < 0.603);

  const { design: pair, worstBefore, worstAfter } = phasing.wideband(wide);
  assert.equal(pair.section.stages.length, 2);
  assert.ok(worstAfter < worstBefore / 2);
  assert.equal(phasing.analyze(pair).nominal.hand, "right");
});

test("trim cuts 5° from a part that has 95°, however that was measured", () => {
  // At 45° in, the ellipticity is tan(42.5°) and the major axis lies at −45°.
  const axialRatio = -20 * Math.log10(Math.tan((42.5 * Math.PI) / 180));
  for (const measurement of [{ phase: "95°" }, { axialRatio, tilt: -45, hand: "right" }]) {
    const { phase, change } = phasing.trim(design, measurement);
    assertNear(phase, 95, 1e-6);
    assert.ok(change < -1.41 && change > -1.5, `the change is ${change}`); // 5/95 to 5/90 of 26.94 mm.
  }
});

test("isoTolerances follows the table, and leaves the angle alone", () => {
  const widths = ["fine", undefined, "coarse"].map((name) => phasing.isoTolerances(design, { class: name }).tolerances);
  assert.deepEqual(
    widths.map(({ a, inputAngle }) => [a, inputAngle]),
    [0.1, 0.2, 0.5].map((a) => [a, 10]),
  );
});

test("isoTolerances names the sizes that it left, and its result is still a design", () => {
  const section = { type: "faceted", diameter: 3.2, depth: 0.3, length: 12 };
  const result = phasing.isoTolerances({ section, frequency: 70, tolerances: { depth: 0.004 } }, { class: "ISO 2768-mK" });
  assert.deepEqual(result.uncovered.map(({ field }) => field), ["section.depth"]);
  const { diameter, depth, length } = phasing.analyze(result).design.tolerances;
  assert.deepEqual([diameter, depth, length], [0.1, 0.004, 0.2]);
});

test("options are read as a design's values are", () => {
  assert.equal(phasing.simulate(paperDesign(), { parts: "1,000", seed: "7" }).parts, 1000);
  const plate = { section: { type: "plate", birefringence: 0.25, thickness: 32 }, wavelength: 32 };
  // 1 dB is a phase error of 6.582°, and 95% of parts lie within 1.96 sigmas.
  const { limit } = phasing.allow(plate, { tolerance: "thickness", yield: "≥ 95%" });
  assert.ok(Math.abs(limit - (32 * (6.582 / 90) * 2.6) / 1.96) < 0.002, String(limit));
});
