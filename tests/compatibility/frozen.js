// What release 0.1.0 gave, and how a later result is held against it. The files here are never written again.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { assertNear } from "../support.js";

export const folder = fileURLToPath(new URL("./", import.meta.url));
export const frozen = (name) => JSON.parse(readFileSync(folder + name, "utf8"));

/** For a design as it was understood, which no change of method may move. */
const exactly = (expected) => 1e-7 * Math.abs(expected);

/**
 * A later result may have more keys and more warnings.
 * @param {number} within The error allowed in a number up to 1, and the relative one beyond.
 */
export function assertKeeps(actual, expected, within = 2e-4, path = "result") {
  if (typeof expected === "number") {
    const allowed = path.startsWith("result.understood") ? exactly(expected) : within * Math.max(1, Math.abs(expected));
    assertNear(actual, expected, allowed, path);
  } else if (expected === null || typeof expected !== "object") {
    assert.equal(actual, expected, path);
  } else if (path.endsWith(".warnings")) {
    for (const { code } of expected) assert.ok(actual.some((warning) => warning.code === code), `${path} lacks ${code}`);
  } else {
    assert.ok(actual && typeof actual === "object", `${path} is ${actual}`);
    if (Array.isArray(expected)) assert.equal(actual.length, expected.length, `${path}.length`);
    for (const [key, member] of Object.entries(expected)) assertKeeps(actual[key], member, within, `${path}.${key}`);
  }
}
