// Bad arguments of the kinds that only JavaScript can pass. The core's own tests cover bad values.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { DesignError, load, parseDesign } from "phasing-section";
import { CALLS, paperDesign } from "../support.js";

const phasing = await load();
const design = paperDesign();

function assertRefused(call, field, message = /\w/) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof DesignError && error instanceof Error, error);
    assert.equal(error.field, field);
    assert.match(error.message, message);
    return true;
  });
}

test("every call refuses a bad design and an unknown option", () => {
  const belowCutoff = paperDesign({ section: { ...design.section, b: 15 } });
  for (const [name, options] of Object.entries(CALLS)) {
    assertRefused(() => phasing[name](belowCutoff, options), "section.b", /15 mm/);
    assertRefused(() => phasing[name](design, { ...options, colour: 1 }), "colour", /no option/);
  }
});

test("what is not an object is no design", () => {
  for (const value of [undefined, null, 5, "{}", [design], new Map(), Promise.resolve(design), () => design]) {
    assertRefused(() => phasing.analyze(value), "design", /is an object/);
  }
  assertRefused(() => parseDesign("{"), "design", /not JSON/);
});

test("what is neither a number nor text is no quantity", () => {
  for (const a of [null, true, NaN, Infinity, [], {}, new Date(0), Symbol("a"), () => 1, "\ud800", "28.8\0"]) {
    assertRefused(() => phasing.analyze(paperDesign({ section: { ...design.section, a } })), "section.a");
    assertRefused(() => phasing.analyze(paperDesign({ tolerances: { a } })), "tolerances.a");
  }
});

test("a design that holds itself, or too much, is refused", () => {
  const looped = paperDesign();
  looped.section.next = looped;
  assert.throws(() => phasing.analyze(looped), { name: "DesignError", message: /hold itself/ });
  const stages = Array(17).fill(design.section);
  assertRefused(() => phasing.analyze({ section: { type: "cascade", stages }, wavelength: 32 }), "section.stages", /16/);
  assertRefused(() => phasing.analyze({ section: { type: "cascade", stages: [] }, wavelength: 32 }), "section.stages");
  assertRefused(() => phasing.analyze(paperDesign({ wavelength: "3".repeat(1e7) })), "wavelength", /at most/);
});

const sweep = CALLS.sweep;
for (const [name, options, field, message] of [
  ["simulate", 1000, "options", /as an object, not 1000/],
  ["simulate", { parts: 0 }, "parts", /from 1 to 1000000000, not 0/],
  ["simulate", { parts: 1.5 }, "parts", /not 1\.5/],
  ["simulate", { parts: 1e9 + 1 }, "parts", /not 1000000001/],
  ["simulate", { parts: NaN }, "parts"],
  ["simulate", { parts: "1,5" }, "parts", /1,5/],
  ["simulate", { parts: [5] }, "parts"],
  ["simulate", { part: 5 }, "part", /parts, seed/],
  ["simulate", { seed: -1 }, "seed"],
  ["simulate", { seed: 2 ** 53 }, "seed"],
  ["allow", { yield: 99 }, "yield"],
  ["allow", { yield: 0 }, "yield"],
  ["allow", { yield: "most" }, "yield", /most/],
  ["allow", { tolerance: "depth" }, "tolerance", /depth/],
  ["sweep", undefined, "parameter", /missing/],
  ["sweep", { ...sweep, parameter: "section.c" }, "parameter", /section\.c/],
  ["sweep", { ...sweep, from: undefined }, "from", /missing/],
  ["sweep", { ...sweep, to: "3 GHz" }, "to"],
  ["sweep", { ...sweep, to: Infinity }, "to"],
  ["sweep", { ...sweep, points: 1 }, "points"],
  ["sweep", { ...sweep, points: 10001 }, "points", /to 10000/],
  ["trim", {}, "phase"],
  ["trim", { axialRatio: 1 }, "tilt"],
  ["trim", { axialRatio: 1, tilt: 45, hand: "up" }, "hand", /right, left/],
  ["isoTolerances", { class: "rough" }, "class", /fine, medium, coarse/],
]) {
  test(`${name} refuses ${inspect(options, { breakLength: Infinity })}`, () =>
    assertRefused(() => phasing[name](design, options), field, message));
}
