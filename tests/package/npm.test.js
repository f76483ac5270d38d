// The npm package, installed outside the checkout.
import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { buildSync } from "esbuild";
import { load } from "phasing-section";
import { CALLS, outputOf, paperDesign, root, run, scratchFolder, startServer } from "../support.js";

const design = paperDesign();
const SCRIPT = `import { load } from "phasing-section";
  console.log((await load()).analyze(${JSON.stringify(design)}).ellipticity.mean.toFixed(4));`;

function install(cwd, source, env = process.env) {
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  outputOf("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], { cwd, env });
}

function testInstalled(cwd) {
  const command = join(cwd, "node_modules/.bin/phasing-section");

  test("the module loads", () => {
    writeFileSync(join(cwd, "main.js"), SCRIPT);
    assert.equal(outputOf("node", ["main.js"], { cwd }), "0.8985\n");
  });

  test("the command analyses a design", () => {
    assert.match(outputOf(command, ["analyze", "-"], { cwd, input: JSON.stringify(design) }), /0\.8985/);
  });

  test("the command serves the whole site", async (context) => {
    const server = await startServer(command, ["serve", "--port", "0"], { cwd });
    context.after(server.close);
    const get = async (name) => (await fetch(server.url + name)).text();
    const script = await get(/page\.\w+\.js/.exec(await get(""))[0]);
    assert.ok((await get(/page\.\w+\.wasm/.exec(script)[0])).startsWith("\0asm"));
    assert.match(await get("notices.txt"), /Dear ImGui/);
  });
}

describe("from the tarball", () => {
  const cwd = scratchFolder();
  before(() => {
    const packed = outputOf("npm", ["pack", "--ignore-scripts", "--pack-destination", cwd], { cwd: root });
    install(cwd, `./${packed.trim().split("\n").at(-1)}`);
  });
  testInstalled(cwd);

  test("the module goes through a user's bundler, with no other file", () => {
    const stdin = { contents: SCRIPT, resolveDir: cwd };
    const [{ text }] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
    assert.doesNotMatch(text, /import\.meta/);
    assert.equal(outputOf("node", ["--input-type=module"], { input: text, cwd: scratchFolder() }), "0.8985\n");
  });

  test("the types describe what the calls return, no more and no less", async () => {
    const phasing = await load();
    const literal = (value) => JSON.stringify(value, (_, item) => (item === Infinity ? 1e9 : item));
    const typed = (name, result) => `(${literal(result)}) satisfies ReturnType<Phasing["${name}"]>;`;
    const belowCutoff = { parameter: "section.b", from: 15, to: 19, points: 2 };
    const lines = [
      'import { load, type Phasing } from "phasing-section";',
      "const phasing = await load();",
      ...Object.entries(CALLS).flatMap(([name, options]) => [
        `phasing.${name}(${[design, options].filter(Boolean).map(literal)});`,
        typed(name, phasing[name](design, options)),
      ]),
      typed("sweep", phasing.sweep(design, belowCutoff)),
      typed("examples", phasing.examples()),
      ...phasing
        .examples()
        .flatMap(({ design }) => ["analyze", "optimize"].map((name) => typed(name, phasing[name](design)))),
      "// @ts-expect-error",
      'phasing.analyze({ section: { type: "rectangular", a: 28.8, length: "auto" } });',
    ];
    writeFileSync(join(cwd, "typed.ts"), lines.join("\n"));
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
    assert.equal(run(join(root, "node_modules/.bin/tsc"), [...flags, "typed.ts"], { cwd }).stdout, "");
  });

  test("it holds the single file, and no sources of the core", () => {
    const installed = join(cwd, "node_modules/phasing-section");
    assert.match(readFileSync(join(installed, "dist/phasing.html"), "utf8"), /^<!doctype html>/i);
    assert.ok(!existsSync(join(installed, "core")));
  });
});

describe("from a git URL, which builds it", () => {
  const cwd = scratchFolder();
  before(() => {
    const repository = scratchFolder();
    const git = (...words) => outputOf("git", words, { cwd: repository });
    for (const name of ["CMakeLists.txt", "core", "deploy", "web", "shell.html", "package.json", "package-lock.json"]) {
      cpSync(join(root, name), join(repository, name), { recursive: true });
    }
    cpSync(join(root, ".gitignore"), join(repository, ".gitignore"));
    git("init", "--quiet");
    git("add", ".");
    git("-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "--no-gpg-sign", "--message", "Test");
    install(cwd, `git+file://${repository}`, {
      IMGUI_DIR: join(root, "build/imgui-1.90.1"),
      CMAKE_CXX_COMPILER_LAUNCHER: join(root, "tests/package/reuse-object"),
      ...process.env,
    });
  });
  testInstalled(cwd);
});
