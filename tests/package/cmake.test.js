import assert from "node:assert/strict";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { outputOf, root, scratchFolder } from "../support.js";

test("the manual's C++ project builds against the installed core", () => {
  const cwd = scratchFolder();
  const cmake = (...words) => outputOf("cmake", words, { cwd });

  // Debug compiles fastest.
  cmake("-S", root, "-B", "core-build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=Debug");
  cmake("--build", "core-build");
  cmake("--install", "core-build", "--prefix", join(cwd, "installed"));
  rmSync(join(cwd, "core-build"), { recursive: true });
  renameSync(join(cwd, "installed"), join(cwd, "moved"));

  const manual = readFileSync(join(root, "docs/api.md"), "utf8");
  const block = (kind) => manual.split(`\`\`\`${kind}\n`)[1].split("```")[0];
  writeFileSync(join(cwd, "CMakeLists.txt"), block("cmake"));
  writeFileSync(join(cwd, "main.cpp"), block("cpp"));
  cmake("-S", ".", "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${join(cwd, "moved")}`);
  cmake("--build", "build");
  assert.equal(outputOf(join(cwd, "build/example"), []), "0.8985\n");
});
