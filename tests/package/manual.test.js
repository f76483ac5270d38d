// Runs the examples in README.md and docs/.
//   json  One that has a "section" must be a valid design.
//   js    It must run. `phasing` and `design` are there if it does not declare them. A comment after console.log(…);
//         is what that must print.
//   sh    The lines that start with phasing-section must succeed. A text block right after holds what the last prints.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { load } from "phasing-section";
import { command, outputOf, paperDesign, root, scratchFolder, startServer } from "../support.js";

const phasing = await load();
const COMMAND = /^(npx )?(?=phasing-section )/;

/** A user's folder, with the package installed and a design.json. */
function userFolder() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(cwd, "node_modules/phasing-section"));
  symlinkSync(command, join(cwd, "node_modules/.bin/phasing-section"));
  writeFileSync(join(cwd, "design.json"), JSON.stringify(paperDesign()));
  return { cwd, env: { ...process.env, PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH } };
}

function runScript(code, place) {
  const prelude = [
    'globalThis.phasing = await (await import("phasing-section")).load();',
    `globalThis.design = ${JSON.stringify(paperDesign())};`,
  ];
  writeFileSync(join(place.cwd, "example.mjs"), [...prelude, code].join("\n"));
  const printed = outputOf("node", ["example.mjs"], place).split("\n");
  for (const [, expected] of code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)) {
    assert.ok(printed.includes(expected), `It printed ${printed.join(" | ")}, not ${expected}`);
  }
}

async function runCommands(lines, expected, place) {
  let printed;
  for (const line of lines.map((line) => line.replace(COMMAND, ""))) {
    if (line.startsWith("phasing-section serve")) {
      const server = await startServer("bash", ["-c", `exec ${line}`], place);
      const response = await fetch(server.url).finally(server.close);
      assert.equal(response.status, 200);
    } else {
      printed = outputOf("bash", ["-o", "pipefail", "-c", line], place);
    }
  }
  if (expected) assert.equal(printed, expected);
}

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const kindsFound = new Set();

for (const page of pages.filter((name) => name.endsWith(".md"))) {
  const text = readFileSync(join(root, page), "utf8");
  const place = userFolder();
  for (const block of text.matchAll(/^```(\w+)\n([^]*?)^```(?:\s+```text\n([^]*?)^```)?/gm)) {
    const [, kind, code, expected] = block;
    const commands = code
      .replaceAll("\\\n", "")
      .split("\n")
      .filter((line) => COMMAND.test(line));
    const check = {
      json: code.includes('"section"') && (() => assert.ok(phasing.analyze(JSON.parse(code)).ellipticity.mean > 0)),
      js: () => runScript(code, place),
      sh: commands.length && (() => runCommands(commands, expected, place)),
    }[kind];
    if (!check) continue;
    kindsFound.add(kind);
    test(`${page}:${text.slice(0, block.index).split("\n").length} (${kind})`, check);
  }
}

test("the manual has examples of each kind", () => assert.deepEqual(kindsFound, new Set(["json", "js", "sh"])));
