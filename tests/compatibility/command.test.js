import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { command, run } from "../support.js";
import { assertKeeps, folder, frozen } from "./frozen.js";

const cwd = `${folder}files`;
const cellsOf = (line) => line.split(",").map((cell) => (cell && Number.isFinite(Number(cell)) ? Number(cell) : cell));

// Each holds the exit status, and the output as `json`, as `csv`, or as some words that it `says`.
for (const { words, input, status, json, csv, says = [], within } of frozen("commands.json")) {
  test(`phasing-section ${words.join(" ")}`, () => {
    const actual = run(process.execPath, [command, ...words], { cwd, input: input && readFileSync(`${cwd}/${input}`) });
    assert.equal(actual.status, status, actual.stderr);
    if (json) assertKeeps(JSON.parse(actual.stdout), json, within);
    if (csv) {
      // Columns may be added on the right.
      const rows = actual.stdout.trim().split(/\r?\n/);
      assertKeeps(rows.map((row) => cellsOf(row).slice(0, cellsOf(csv[0]).length)), csv.map(cellsOf), within);
    }
    for (const text of says) assert.ok((status ? actual.stderr : actual.stdout).includes(text), text);
  });
}
