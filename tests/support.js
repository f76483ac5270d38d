// What the tests of the API, the package and the deployment share.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../", import.meta.url));
export const command = join(root, "web/api/command/main.js");

/** The paper's example, with these keys replaced. */
export const paperDesign = (changes = {}) => ({
  section: { type: "rectangular", a: 28.8, b: 18.9314553, length: "auto" },
  wavelength: 32,
  tolerances: { a: 0.08, b: 0.08, length: 0.5, inputAngle: 10, wavelength: 1e-4 },
  ...changes,
});

const scratchFolders = [];
process.on("exit", () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** An empty folder outside the checkout, removed at exit. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "phasing-"));
  scratchFolders.push(folder);
  return folder;
}

export const run = (program, words, options) =>
  spawnSync(program, words, { encoding: "utf8", maxBuffer: 1e8, ...options });

/** The standard output of a program that must succeed. */
export function outputOf(program, words, options) {
  const { status, stdout, stderr, error } = run(program, words, options);
  assert.equal(status, 0, `${program} ${words.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

/** Starts a server, and resolves to { url, close() } once it has printed its address. */
export async function startServer(program, words, options) {
  const child = spawn(program, words, { stdio: ["ignore", "pipe", "inherit"], ...options });
  const exited = once(child, "exit");
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
    if (url) return { url, close: () => (child.kill(), exited) };
  }
  assert.fail(`${program} printed no address`);
}

export function assertNear(actual, expected, allowed, label = "the value") {
  const isNear = typeof actual === "number" && Math.abs(actual - expected) <= allowed;
  assert.ok(isNear, `${label} is ${actual}, not ${expected} ± ${allowed}`);
}

export function assertPlain(value, path) {
  if (value === null || ["string", "boolean"].includes(typeof value)) return;
  if (typeof value === "number") return assert.ok(!Number.isNaN(value), `${path} is NaN`);
  assert.ok([Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)), `${path} is not plain`);
  for (const [key, member] of Object.entries(value)) assertPlain(member, `${path}.${key}`);
}

/** Options that make each call of the API work on a design with a length. */
export const CALLS = {
  analyze: undefined,
  optimize: undefined,
  allow: { tolerance: "inputAngle", yield: 0.99 },
  simulate: { parts: 2000, seed: 7 },
  sweep: { parameter: "inputAngle", from: -45, to: 45, points: 3 },
  budget: undefined,
  centre: undefined,
  band: undefined,
  wideband: undefined,
  trim: { phase: 95 },
  isoTolerances: { class: "fine" },
  match: undefined,
  scatter: { points: 3 },
};
