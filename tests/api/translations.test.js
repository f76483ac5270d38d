// The catalogs against the "…"_t literals in the sources.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support.js";

const STRING = /"(?:[^"\\\n]|\\.)*"/g;
// Comments, characters and raw strings are matched so that the quotes in them start no string.
const TOKEN = /\/\/.*|'(?:[^'\\\n]|\\.)'|R"\([^]*?\)"|((?:"(?:[^"\\\n]|\\.)*"(?:\s*(?="))?)+)(_t\b)?/g;

const patternsIn = (source) =>
  [...source.matchAll(TOKEN)]
    .filter(([, , suffix]) => suffix)
    .map(([, pieces]) => pieces.match(STRING).map((piece) => JSON.parse(piece)).join(""));

const patterns = new Set(
  ["core", "web"]
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)))
    .filter((path) => /\.(cpp|h)$/.test(path))
    .flatMap((path) => patternsIn(readFileSync(path, "utf8")))
    .filter(Boolean),
);

const placeholders = (text) => (text.match(/\{\d\}|[{}]/g) ?? []).sort();

test("literals are found whole, and only outside comments", () => {
  const source = `// "No"_t\nf('"', R"(x="y)", "plain", "One "\n  "\\"two\\""_t(a), "{0}"_symbols, "Three"_t);`;
  assert.deepEqual(patternsIn(source), ['One "two"', "Three"]);
});

for (const [language, foreignLetters] of [
  ["ru", /[єіїґ]/i],
  ["uk", /[ёъыэ]/i],
]) {
  const catalog = JSON.parse(readFileSync(join(root, `web/ui/resources/${language}.json`), "utf8"));
  const keysWhere = (isWrong) => Object.keys(catalog).filter((pattern) => isWrong(pattern, catalog[pattern]));

  test(`${language}: no string is missing`, () => {
    assert.deepEqual([...patterns].filter((pattern) => !catalog[pattern]), []);
  });

  test(`${language}: no string is stale`, () => {
    assert.deepEqual(keysWhere((pattern) => !patterns.has(pattern)), []);
  });

  test(`${language}: placeholders match`, () => {
    assert.deepEqual(keysWhere((pattern, text) => `${placeholders(pattern)}` !== `${placeholders(text)}`), []);
  });

  test(`${language}: every string is in this language`, () => {
    // A title in guillemets may be quoted in its own.
    assert.deepEqual(keysWhere((_, text) => foreignLetters.test(text.replace(/«.*?»/g, ""))), []);
    assert.deepEqual(keysWhere((pattern, text) => /[a-z]{4}/.test(pattern) && !/[а-я]/i.test(text)), []);
  });
}
