// Zones, distributions and correlations in every call.
import assert from "node:assert/strict";
import { test } from "node:test";
import { DesignError, load } from "phasing-section";
import { CALLS, assertNear, assertPlain, paperDesign } from "../support.js";

const phasing = await load();

// Its phase is 90° times its length over 32 mm, so every spread has a closed form.
const plate = (changes) => ({ section: { type: "plate", birefringence: 0.25, length: 32 }, wavelength: 32, coverage: 3, ...changes });
const DEGREES_PER_MM = 90 / 32;

const mixed = paperDesign({
  tolerances: {
    a: { plus: 0.3, minus: 0.1, distribution: "triangular" },
    b: "+0.2/-0",
    length: { limits: "H11", distribution: "inspected", coverage: 2 },
    inputAngle: { plus: 3, minus: 1, distribution: "uniform" },
  },
  correlations: [{ of: ["tolerances.a", "tolerances.b"], value: 0.7 }],
});

test("unequal limits on a list are not taken for a share", () => {
  const { design } = phasing.examples().find(({ id }) => id === "ku-irises");
  const result = phasing.analyze({ ...design, tolerances: { heights: { plus: 0.1, minus: 0.2 } } });
  assert.ok(result.phase.mean < result.nominal.phase - 1);
});

test("each distribution has its own spread about the middle of the zone", () => {
  for (const [distribution, sigma] of [["normal", 1 / 3], ["uniform", 1 / Math.sqrt(3)], ["triangular", 1 / Math.sqrt(6)], ["inspected", 0.98657839 / 3]]) {
    const { phase, nominal } = phasing.analyze(plate({ tolerances: { length: "+0.6/-0.2" }, distribution }));
    assertNear(nominal.phase, 90, 1e-9);
    assertNear(phase.mean, 90 + 0.2 * DEGREES_PER_MM, 1e-4, distribution);
    assertNear(phase.sd / (0.4 * sigma * DEGREES_PER_MM), 1, 5e-4, distribution);
  }
});

test("an error that is shared with the input angle is not taken for an independent one", () => {
  const tolerances = { length: 3 / DEGREES_PER_MM, inputAngle: 1.5 };
  const mean = (value) => phasing.analyze(plate({ tolerances, correlations: [{ of: ["length", "inputAngle"], value }] })).ellipticity.mean;
  // Each moves the point on the sphere by a sigma of 1°. Apart they give Rayleigh's mean, and together a half-normal one.
  const sigma = Math.PI / 180;
  assertNear((1 - mean(0) + sigma ** 2) / sigma, Math.sqrt(Math.PI / 2), 2e-3);
  assertNear((1 - mean(1) + sigma ** 2) / sigma, 2 / Math.sqrt(Math.PI), 2e-3);
});

for (const model of ["matched", "full-wave"]) {
  const design = { ...mixed, model };

  test(`${model}: simulate agrees with analyze, and the design survives a file`, () => {
    const exact = phasing.analyze(design);
    const run = phasing.simulate(design, { parts: 200_000, seed: 3 });
    assertNear(run.ellipticity.mean, exact.ellipticity.mean, 4 * run.ellipticity.standardError);
    assertNear(run.yield, exact.yield, 4 * run.yieldStandardError + 1e-4);
    assert.deepEqual(phasing.analyze(JSON.parse(JSON.stringify(exact.design))).ellipticity, exact.ellipticity);
  });

  test(`${model}: every call takes them`, () => {
    for (const [name, options] of Object.entries(CALLS)) {
      if (name === "wideband" && model === "full-wave") assert.throws(() => phasing[name](design), DesignError);
      else assertPlain(phasing[name](design, options), name);
    }
  });
}

test("a result keeps a bare number wherever one is enough", () => {
  const { tolerances } = phasing.analyze(paperDesign({ tolerances: { a: "js9", b: "H9", length: { plus: 0.5, minus: 0.5 } } })).design;
  assert.deepEqual([tolerances.a, tolerances.b, tolerances.length], [0.026, { plus: 0.052, minus: 0 }, 0.5]);
});

test("allow and sweep scale a zone about its stated size", () => {
  const design = plate({ tolerances: { length: { plus: 0.3, minus: 0, distribution: "uniform" } } });
  // 1 dB is a phase error of 6.5825°, and 90% of the parts lie within 0.9 of the zone.
  const { limit, design: widest } = phasing.allow(design, { tolerance: "length", yield: 0.9 });
  assertNear(2 * limit * 0.9 * DEGREES_PER_MM, 6.5825, 0.005);
  assert.deepEqual({ ...widest.tolerances.length, plus: 0 }, { plus: 0, minus: 0, distribution: "uniform" });
  const rows = phasing.sweep(design, { parameter: "tolerances.length", from: 0, to: 1, points: 2 });
  assertNear(rows[1].phase.mean, 90 + DEGREES_PER_MM, 1e-4);
});

test("the budget has one line for errors that move together", () => {
  const tolerances = { length: 0.32, birefringence: 0.0025, inputAngle: 0.9 };
  const lines = phasing.budget(plate({ tolerances, correlations: [{ of: ["length", "birefringence"], value: 1 }] }));
  // Two errors of 1% add to 1.8° of phase, and 0.9° of angle is 1.8° on the sphere too.
  assert.deepEqual(lines.map((line) => line.tolerances.length).sort(), [1, 2]);
  for (const line of lines) assertNear(line.share, 0.5, 1e-3);
});

test("centre says what a zone that is off centre costs, and mends it once", () => {
  const design = plate({ tolerances: { length: "+2/-0" } });
  const { now, centred, design: mended } = phasing.centre(design);
  assertNear(mended.section.length, 31, 1e-9);
  assertNear(now.meanEllipticity, phasing.analyze(design).ellipticity.mean, 1e-9);
  assertNear(centred.meanEllipticity, phasing.analyze(plate({ tolerances: { length: 1 } })).ellipticity.mean, 1e-7);
  assert.equal(phasing.centre(mended).design, null);
  assert.equal(phasing.centre(paperDesign()).design, null);
  // A nominal part that is not circular is mended too.
  assertNear(phasing.centre({ ...design, section: { ...design.section, length: 35 } }).design.section.length, 31, 1e-4);
});
