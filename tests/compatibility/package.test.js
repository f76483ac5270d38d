import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { installCore } from "../package/installed-core.js";
import { outputOf, root, scratchFolder } from "../support.js";
import { assertKeeps, folder, frozen } from "./frozen.js";

const cwd = scratchFolder();
const include = join(cwd, "installed/include/phasing");
const cmake = (...words) => outputOf("cmake", words, { cwd });

before(() => installCore(join(cwd, "installed")));

test("the release's headers are installed, and no other that they can do without", () => {
  const installed = readdirSync(include, { recursive: true }).filter((name) => name.endsWith(".h"));
  const released = frozen("headers.json");
  assert.deepEqual(released.filter((name) => !installed.includes(name)), []);
  const sources = installed.map((name) => readFileSync(join(include, name), "utf8")).join("");
  const listed = readFileSync(join(root, "deploy/public-headers.txt"), "utf8").split("\n");
  assert.deepEqual(installed.filter((name) => !listed.includes(name) && !sources.includes(`#include "${name}"`)), []);
});

test("a program of the release, with its own types of section, builds and prints what it did", () => {
  cmake("-S", `${folder}program`, "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${join(cwd, "installed")}`);
  cmake("--build", "build");
  const lines = outputOf(join(cwd, "build/program"), []).trim().split("\n").map((line) => line.split(/ (.*)/));
  const printed = Object.fromEntries(lines.map(([name, text]) => [name, Number.isNaN(Number(text)) ? text : Number(text)]));
  // A cascade's figures are sampled.
  for (const [name, value] of Object.entries(frozen("program/printed.json"))) {
    assertKeeps(printed[name], value, name.startsWith("mixed.") ? 3e-3 : 2e-4, name);
  }
});
