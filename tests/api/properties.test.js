// What must hold for any design, on seeded random ones and on every type's example.
import assert from "node:assert/strict";
import { test } from "node:test";
import { DesignError, load, parseDesign } from "phasing-section";
import { CALLS, assertNear, assertPlain } from "../support.js";

const phasing = await load();
const TRIALS = 8;

/** Park and Miller's generator, as a function of a range. */
const randomFrom = (seed) => (from, to) => from + ((to - from) * (seed = (seed * 48271) % 2147483647)) / 2147483647;

// For a wavelength of 32 mm. A type that is not here is tested on its example alone.
const SECTIONS = {
  rectangular: (any) => ({ type: "rectangular", a: any(16.1, 40), b: any(16.1, 40), taper: any(0, 4) }),
  cutoffs: (any) => ({ type: "cutoffs", cutoffA: any(32.2, 80), cutoffB: any(32.2, 80) }),
  elliptical: (any) => ({ type: "elliptical", a: any(19.5, 45), b: any(19.5, 45) }),
  squeezed: (any) => ({ type: "elliptical", diameter: any(25, 35), squeeze: any(-4, 5), taper: any(0, 4) }),
  faceted: (any) => ({ type: "faceted", diameter: any(27, 35), depth: any(0.1, 5) }),
  chamfered: (any) => ({ type: "chamfered", side: any(24, 30), chamfer: any(2, 9) }),
  vane: (any) => ({ type: "vane", a: any(17, 30), b: any(17, 30), thickness: any(0.1, 8), permittivity: any(1, 10) }),
  plate: (any) => ({ type: "plate", birefringence: any(-1, 1) }),
  imbalance: (any) => ({ type: "imbalance", phase: any(-360, 360), amplitude: any(-3, 3) }),
};
const UNSCALED = /^(permittivity|birefringence|phase|amplitude|angle|inputAngle|coverage|axialRatioLimit)$/;

function randomStage(kind, any) {
  const section = SECTIONS[kind](any);
  if (kind !== "imbalance") section.length = any(1, 100);
  const widest = 10 ** any(-6, -1);
  const numbers = Object.entries(section).filter(([name]) => name !== "type" && any(0, 1) < 0.7);
  const tolerances = Object.fromEntries(numbers.map(([name, value]) => [name, Math.abs(value) * any(0, widest)]));
  return { section, tolerances };
}

function randomDesign(kind, any) {
  const pick = (list) => list[Math.floor(any(0, list.length))];
  const stages = Array.from({ length: pick([1, 2, 3]) }, () => randomStage(pick(Object.keys(SECTIONS)), any)).map(
    ({ section, tolerances }) => ({ ...section, angle: any(-90, 90), tolerances }),
  );
  const { section, tolerances } = kind === "cascade" ? { section: { type: kind, stages } } : randomStage(kind, any);
  return {
    section,
    wavelength: 32,
    inputAngle: pick([45, any(-90, 90)]),
    tolerances: { ...tolerances, inputAngle: pick([0, any(0, 15)]) },
    distribution: pick(["normal", "uniform"]),
    axialRatioLimit: any(0.5, 20),
  };
}

/** A copy, with each number passed through `change(key, number)`. */
const withNumbers = (design, change) =>
  JSON.parse(JSON.stringify(design), (key, value) => (typeof value === "number" ? change(key, value) : value));

/** Reflects y, which turns every angle the other way. */
function mirrored(design) {
  const image = structuredClone(design);
  image.inputAngle *= -1;
  for (const stage of image.section.stages ?? []) stage.angle *= -1;
  return image;
}

// Twice the stated accuracy, since both sides are computed.
function assertAlike(first, second) {
  assertNear(first.nominal.ellipticity, second.nominal.ellipticity, 1e-9, "the nominal ellipticity");
  assertNear(first.ellipticity.mean, second.ellipticity.mean, 2e-4 * (1 - second.ellipticity.mean) + 1e-9, "the mean");
  assertNear(first.yield, second.yield, 1e-3, "the yield");
}

function assertEveryCall(design) {
  for (const [name, options] of Object.entries(CALLS)) {
    try {
      assertPlain(phasing[name](design, options), name);
    } catch (error) {
      const mayNotApply = ["band", "match", "scatter", "wideband", "trim", "isoTolerances"].includes(name);
      assert.ok(mayNotApply && error instanceof DesignError, `${name}: ${error}: ${JSON.stringify(design)}`);
    }
  }
}

const PROPERTIES = {
  "results are in range"(_, { nominal, ellipticity, axialRatio, ...result }) {
    for (const share of [nominal.ellipticity, ellipticity.mean, ellipticity.sd, result.yield, result.rejects]) {
      assertNear(share, 0.5, 0.5);
    }
    assert.ok(0 <= axialRatio.p50 && axialRatio.p50 <= axialRatio.p95 && axialRatio.p95 <= axialRatio.p99);
  },
  "scaling all lengths changes nothing"(design, result) {
    assertAlike(phasing.analyze(withNumbers(design, (key, value) => value * (UNSCALED.test(key) ? 1 : 0.013))), result);
  },
  "mirroring flips only the hand and the tilt"(design, result) {
    const image = phasing.analyze(mirrored(design));
    assertAlike(image, result);
    assert.deepEqual([image.nominal.hand, result.nominal.hand].sort(), ["left", "right"]);
    assertNear(image.nominal.tilt, -result.nominal.tilt, 1e-6, "the tilt");
  },
  "the design survives a file"(_, result) {
    assert.deepEqual(phasing.analyze(parseDesign(JSON.stringify(result.design))), result);
  },
};

for (const { id, design } of phasing.types()) {
  test(`${id}: its example is circular, survives a file, and agrees with its Monte Carlo`, () => {
    const result = phasing.analyze(design);
    assertNear(result.nominal.axialRatio, 0, 0.3);
    assertAlike(phasing.analyze(parseDesign(JSON.stringify(result.design))), result);
    const { mean, standardError } = phasing.simulate(design, { parts: 20_000 }).ellipticity;
    assertNear(mean, result.ellipticity.mean, 4 * standardError + 1e-6);
  });

  if (id in SECTIONS) continue;
  test(`${id}: every call gives plain data, or says why it does not apply`, () => assertEveryCall(design));
}

for (const [index, kind] of [...Object.keys(SECTIONS), "cascade"].entries()) {
  const any = randomFrom(1000 + index);
  const designs = Array.from({ length: TRIALS }, () => randomDesign(kind, any));

  test(`${kind}: ${Object.keys(PROPERTIES).join("; ")}`, () => {
    for (const design of designs) {
      const result = phasing.analyze(design);
      for (const [name, check] of Object.entries(PROPERTIES)) {
        assert.doesNotThrow(() => check(design, result), `${name}: ${JSON.stringify(design)}`);
      }
    }
  });

  test(`${kind}: every call gives plain data, or says why it does not apply`, () => {
    for (const design of designs.slice(0, TRIALS / 4)) assertEveryCall(design);
  });
}
