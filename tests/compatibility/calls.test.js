import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { DesignError, load, parseDesign } from "phasing-section";
import { assertKeeps, folder, frozen } from "./frozen.js";

const phasing = await load();

// Automatic numbers that the release had wrong, held as closely to the true ones.
// The facets' length is from a separate NumPy program, with graded elements of orders 6 and 7, which agree to 10⁻⁹.
const CORRECTED = { "a faceted guide in inches": { length: 1.92071837 } };
const corrected = (name, design) => ({ ...design, section: { ...design.section, ...CORRECTED[name] } });

for (const { name, call, design, file, options, result, understood, refuse, within } of frozen("calls.json")) {
  test(`${call}: ${name}`, () => {
    const run = () => phasing[call](design ?? parseDesign(readFileSync(`${folder}files/${file}`)), options);
    if (refuse) return assert.throws(run, (error) => error instanceof DesignError && error.field === refuse);
    const actual = run();
    assertKeeps(actual, result, within);
    if (understood) assertKeeps({ understood: actual.design }, { understood: corrected(name, understood) });
  });
}

test("the examples keep their names", () => {
  const ids = phasing.examples().map(({ id }) => id);
  for (const id of ["paper", "squeezed-tube", "ku-vane", "carma", "quartz", "septum"]) assert.ok(ids.includes(id), id);
});

test("a result that has lost a key, a member or a digit does not pass", () => {
  const expected = { yield: 0.603, rows: [1, 2], warnings: [{ code: "higher-mode" }], tilt: null };
  assertKeeps({ ...expected, more: 1, warnings: [{ code: "new" }, ...expected.warnings] }, expected);
  for (const change of [{ yield: 0.604 }, { yield: undefined }, { rows: [1, 2, 3] }, { warnings: [] }, { tilt: 0 }]) {
    assert.throws(() => assertKeeps({ ...expected, ...change }, expected));
  }
});
