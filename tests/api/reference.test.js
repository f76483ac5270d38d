// The cases in tests/reference/, whose values come from a separate SciPy model.
// Each has `expect`, {result path: [value, allowed error]}, or `refuse`, the field that the error must name
// (true for any), with `says` and `omits` as patterns for its message. `warn` is a warning's code that must be there, or
// with a leading ! must not.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { describe, test } from "node:test";
import { load } from "phasing-section";
import { assertNear } from "../support.js";

const phasing = await load();
const folder = new URL("../reference/", import.meta.url);

function assertRefused(run, { refuse, says = "", omits }) {
  assert.throws(run, ({ name, field, message }) => {
    assert.equal(name, "DesignError");
    if (refuse !== true) assert.equal(field, refuse);
    assert.match(message, new RegExp(says, "i"));
    if (omits) assert.doesNotMatch(message, new RegExp(omits, "i"));
    return true;
  });
}

function check({ call = "analyze", design, options, expect = {}, warn, ...refusal }) {
  if (refusal.refuse) return assertRefused(() => phasing[call](design, options), refusal);
  const result = phasing[call](design, options);
  if (warn) assert.equal(result.warnings.some(({ code }) => code === warn.replace("!", "")), !warn.startsWith("!"), warn);
  for (const [path, [expected, allowed]] of Object.entries(expect)) {
    const actual = path.split(".").reduce((node, key) => node?.[key], result);
    if (typeof expected !== "number") {
      assert.equal(actual, expected, path);
    } else {
      // A tilt is an axis, so −89.99° is near 90°.
      const turns = path.endsWith("meanTilt") ? Math.round((actual - expected) / 180) : 0;
      assertNear(actual, expected + 180 * turns, allowed, path);
    }
  }
}

for (const file of readdirSync(folder)) {
  describe(file, () => {
    for (const item of JSON.parse(readFileSync(new URL(file, folder), "utf8"))) test(item.name, () => check(item));
  });
}
