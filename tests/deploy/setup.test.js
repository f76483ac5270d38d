// deploy/setup.sh on make-believe machines, whose PATH holds only commands that record how they were called.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root, run, scratchFolder } from "../support.js";

function needOn(commands, user) {
  const bin = scratchFolder();
  const add = (name, script) => writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  for (const name of commands) add(name, `echo ${name} "$@"`);
  add("id", `echo ${user}`);
  add("getconf", "echo 2");
  const script = `set -euo pipefail; PATH=${bin}; source deploy/setup.sh; need cmake ninja-build emscripten`;
  const { status, stderr } = run("bash", ["-c", script], { cwd: root });
  return { status, lines: stderr.split("\n").filter(Boolean) };
}

test("nothing is installed where nothing is missing", () => {
  assert.deepEqual(needOn(["cmake", "ninja", "emcmake", "apt-get", "env"], 0), { status: 0, lines: [] });
});

test("only what is missing is installed, after an update, and with sudo unless by root", () => {
  for (const [user, prefix] of [
    [0, ""],
    [1000, "sudo "],
  ]) {
    const { status, lines } = needOn(["cmake", "apt-get", "env", "sudo"], user);
    assert.equal(status, 0);
    assert.match(lines[1], new RegExp(`^${prefix}apt-get update`));
    assert.match(lines[2], new RegExp(`^${prefix}env .* apt-get install( -\\S+)* ninja-build emscripten$`));
  }
});

test("without apt or sudo it says just what to install", () => {
  for (const commands of [
    ["cmake", "ninja"],
    ["cmake", "ninja", "apt-get"],
  ]) {
    const { status, lines } = needOn(commands, 1000);
    assert.equal(status, 1);
    assert.match(lines.join("\n"), /^[^\n]*(:|install) emscripten$/);
  }
});

function buildWith(versions) {
  const bin = scratchFolder();
  const add = (name, script) => writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  for (const [name, version] of Object.entries(versions)) add(name, `echo "${version}"`);
  add("getconf", "echo 2");
  add("dirname", "echo deploy");
  return run("bash", ["-c", `PATH=${bin}; source deploy/build`], { cwd: root });
}

test("a tool that is too old stops the build before anything else, with what to do", () => {
  const oldest = { node: "v18.0.0", cmake: "cmake version 3.21.0", emcc: "emcc (Emscripten gcc/clang-like replacement) 3.1.6 ()" };
  for (const [change, message] of [
    [{ node: "v12.22.9" }, /^This needs Node 18.* found 12\.22\.9\. Install .*nodejs\.org/],
    [{ cmake: "cmake version 3.9.30" }, /^This needs CMake 3\.21.* found 3\.9\.30/],
    [{ emcc: "emcc (Emscripten gcc/clang-like replacement) 3.1.5 ()" }, /^This needs Emscripten 3\.1\.6.*emsdk/],
    // These pass, and the build goes on to what is missing.
    [{}, /^Install these/],
    [{ node: "v100.0.0", cmake: "cmake version 4.0.0-rc1", emcc: "emcc 6.0.2-git" }, /^Install these/],
  ]) {
    const { status, stderr } = buildWith({ ...oldest, ...change });
    assert.equal(status, 1);
    assert.match(stderr, message);
  }
});
