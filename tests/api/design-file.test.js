import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeDesignFile, flatten, nest } from "../../web/api/design-file.js";

const decode = (text) => decodeDesignFile(Buffer.from(text));

function inCodePage(text, page) {
  const letters = new TextDecoder(page).decode(Uint8Array.from(Array(256).keys()), { stream: true });
  assert.ok(
    [...text].every((letter) => letters.includes(letter)),
    `${page} cannot hold ${text}`,
  );
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

test("Unicode files open the same, with or without a mark, with any line ends", () => {
  const design = { wavelength: "3,2 см", inputAngle: "−45°" };
  for (const mark of ["", "\uFEFF"]) {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const text = mark + `${JSON.stringify(design, null, 2)}\n`.replaceAll("\n", lineEnd);
      for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()]) {
        assert.deepEqual(decodeDesignFile(bytes), design);
      }
    }
  }
});

const SHORT = ["28,8 мм", "3,2 СМ", "0,032 м", "80 мкм", "9,37 ГГц", "9370 МГц", "1 дБ", "авто", "3 мил", "30 хв"];
const CYRILLIC = [...SHORT, "3 сантиметра", "9 гигагерц", "3 микрона", "1 процент", "10 градусов", "45°"];
const UKRAINIAN = ["3 міл", "28 міліметрів", "10 градусів"];
const WESTERN = ["±0.08", "45°", "80 µm", "±80 µm", "1°30’", "1.125”", "–45°"];
for (const [page, values] of Object.entries({
  "windows-1251": [...CYRILLIC, ...WESTERN, ...UKRAINIAN, "±0,08 мм"],
  "windows-1252": [...WESTERN, "1½ in", "28.8\u00a0mm"],
  "koi8-u": [...CYRILLIC, ...UKRAINIAN],
  ibm866: CYRILLIC,
  macintosh: WESTERN,
  "x-mac-cyrillic": [...CYRILLIC, ...UKRAINIAN],
})) {
  test(`${page} is known by its units`, () => {
    for (const design of [...values.map((a) => ({ a })), { ...values }]) {
      assert.deepEqual(decodeDesignFile(inCodePage(JSON.stringify(design), page)), design);
    }
  });
}

test("a bad file is refused with a code and the cause", () => {
  assert.deepEqual(decode("{}".padEnd(1_000_000)), {});
  assert.throws(() => decode("{}".padEnd(1_000_001)), { code: "too-large", message: /1 MB/ });
  assert.throws(() => decode(" \r\n"), { code: "not-json", message: /empty/ });
  assert.throws(() => decode('{\r\n  "a": 1,\r\n}'), { code: "not-json", message: /line 3, column 1/ });
  assert.throws(() => decode([0x89, 0x50, 0x4e, 0x47, 0, 0x1b]), { code: "not-json" });
  assert.throws(() => decode("[{}]"), { code: "not-a-design", message: /a list/ });
  assert.throws(() => decode("null"), { code: "not-a-design" });
});

test("a key that is given twice is refused by its path", () => {
  const text = '{"s": {"stages": [{"a": 1, "b": [1, 2]}, {"a": 1, "\\u0061": 2}]}}';
  assert.throws(() => decode(text), { code: "not-a-design", field: "s.stages.1.a" });
  assert.deepEqual(decode('{"a": "\\"a\\": {", "b": {"a": "a"}}'), { a: '"a": {', b: { a: "a" } });
  assert.throws(() => flatten({ section: { a: 1 }, "section.a": 2 }), { code: "not-a-design", field: "section.a" });
});

test("flatten and nest undo each other", () => {
  const design = { section: { type: "cascade", stages: [{ a: 1 }, { a: "2 mm", tolerances: { a: 0 } }] }, coverage: 3 };
  assert.deepEqual(flatten(design), [
    ["section.type", "cascade"],
    ["section.stages.0.a", 1],
    ["section.stages.1.a", "2 mm"],
    ["section.stages.1.tolerances.a", 0],
    ["coverage", 3],
  ]);
  assert.deepEqual(nest(flatten(design)), design);
});

test("flatten drops what means nothing, and passes on the rest as text", () => {
  assert.deepEqual(flatten({ band: null, frequency: undefined, tolerances: null, s: { tolerances: {} } }), []);
  const entries = flatten({ a: null, b: true, stages: [], typo: {} });
  assert.deepEqual(Object.fromEntries(entries), { a: "null", b: "true", stages: "[]", typo: "{}" });
});

test("flatten refuses what is too deep or too long", () => {
  const deep = decode(`${'{"a":'.repeat(5000)}1${"}".repeat(5000)}`);
  for (const design of [deep, { stages: Array(1e9) }, { ["k".repeat(2000)]: 1 }]) {
    assert.throws(() => flatten(design), { code: "too-large" });
  }
});

test("nest loses no value and touches no prototype, whatever the paths", () => {
  const entries = [
    ["__proto__.polluted", 1],
    ["constructor.prototype.polluted", 2],
    ["a", 3],
    ["a.b", 4],
    ["list.0", 5],
    ["list.999999999", 6],
    ["list.length", 7],
  ];
  assert.deepEqual(new Map(flatten(JSON.parse(JSON.stringify(nest(entries))))), new Map(entries));
  assert.equal({}.polluted, undefined);
});
