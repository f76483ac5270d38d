import assert from "node:assert/strict";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { outputOf, root, run, scratchFolder } from "../support.js";
import { installCore } from "./installed-core.js";

test("the manual's C++ project builds against the installed core", () => {
  const cwd = scratchFolder();
  const cmake = (...words) => outputOf("cmake", words, { cwd });

  installCore(join(cwd, "installed"));
  renameSync(join(cwd, "installed"), join(cwd, "moved"));
  assert.equal(run("grep", ["-rlF", "--include=*.cmake", root.slice(0, -1), "moved"], { cwd }).stdout, "");

  const manual = readFileSync(join(root, "docs/api.md"), "utf8");
  const block = (kind) => manual.split(`\`\`\`${kind}\n`)[1].split("```")[0];
  writeFileSync(join(cwd, "CMakeLists.txt"), block("cmake"));
  writeFileSync(join(cwd, "main.cpp"), block("cpp"));
  cmake("-S", ".", "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${join(cwd, "moved")}`);
  cmake("--build", "build");
  assert.equal(outputOf(join(cwd, "build/example"), []), "0.8985\n");
});
