import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "phasing-section";
import { cell } from "../../web/api/command/csv.js";
import { CALLS, command, outputOf, paperDesign, root, run, scratchFolder } from "../support.js";

const phasing = await load();
const design = paperDesign();
const cwd = scratchFolder();
writeFileSync(join(cwd, "design.json"), JSON.stringify(design));

const output = (line, input) => outputOf(command, line.split(" "), { cwd, input });

const SUMMARIES = {
  analyze: [/0\.8985/, /0\.9907/, /95%: 2\.32 dB/, /Within 1 dB +60\.3%/, /gathers at 0° and 90°/, /length 26\.94 mm/],
  optimize: [/Paper's optimum +18\.931 mm +26\.94 mm +0\.928°/, /Best +21\.5\d* mm .* 0\.774°, a higher mode/],
  allow: [/inputAngle may be up to ±3\.2\d*°/],
  simulate: [/Parts +2000/, /Mean ellipticity +0\.(89|90)\d+, standard error 0\.001\d/],
  sweep: [/^inputAngle,nominal\.phase,/, /^-45,.*,left,0\.8985/m],
  budget: [/tolerances\.inputAngle +9\d\.\d% +0\.9872/],
  band: [/Band +8\.9\d* to 9\.83\d* GHz/],
  wideband: [/Stage 2 +rectangular, a 28\.8 mm/],
  trim: [/Cut +1\.[45]\d* mm/, /from 95\.00° to 90\.00°/],
  match: [/9\.3685 +∞ dB +∞ dB +0\.000 dB +0\.000 dB +90\.00° +90\.00°/],
  scatter: [/^! phasing-section, matched model/, /^# GHz S RI R 50$/m],
  centre: [/centred already/],
  isoTolerances: [/"a": 0\.1,/],
};

for (const [name, options] of Object.entries(CALLS)) {
  const flags = Object.entries(options ?? {}).flatMap(([option, value]) => [`--${option}`, value]);
  const line = [name.replace("T", "-t"), "design.json", ...flags].join(" ");
  test(line, () => {
    const summary = output(line);
    for (const pattern of SUMMARIES[name]) assert.match(summary, pattern);
    assert.doesNotMatch(summary, /NaN|undefined|null|\[object/);
    assert.equal(output(`${line} --json`), `${JSON.stringify(phasing[name](design, options), null, 2)}\n`);
  });
}

test("every example can be printed and piped back in", () => {
  const listed = output("examples").trim().split("\n");
  assert.equal(listed.length, phasing.examples().length);
  for (const id of listed.map((line) => line.split(" ")[0])) {
    assert.match(output("analyze -", output(`examples ${id}`)), /Mean ellipticity +[01]\.\d{4}/);
  }
});

test("a file from Windows reads the same as a clean one", () => {
  const text = JSON.stringify(paperDesign({ wavelength: "3,2 см" }), null, 2).replaceAll("\n", "\r\n");
  assert.equal(output("analyze -", Buffer.from(`\uFEFF${text}`, "utf16le")), output("analyze design.json"));
});

test("an infinite figure is ∞ for a person and null in JSON", () => {
  const linear = JSON.stringify({ section: { type: "imbalance", phase: 0 } });
  assert.match(output("analyze -", linear), /axial ratio ∞ dB/);
  assert.equal(JSON.parse(output("analyze - --json", linear)).nominal.axialRatio, null);
});

test("a sweep's CSV keeps a row for a value that makes no design, and text as text", () => {
  const [heading, refused, good] = output("sweep design.json --parameter=section.b --from 1,5cm --to 19 --points 2")
    .trim()
    .split("\n");
  const columns = heading.split(",").length;
  assert.match(refused, new RegExp(`^15,{${columns - 1}}"?section\\.b: `));
  assert.equal(good.split(",").length, columns);
  assert.deepEqual([-1, null, "=1+1", " @a", 'a "b", c'].map(cell), ["-1", "", "'=1+1", "' @a", '"a ""b"", c"']);
});

test("--help and --version", () => {
  assert.match(output("--help"), /serve[^]*analyze FILE[^]*--axial-ratio/);
  assert.match(output("sweep --help"), /--points/);
  assert.doesNotMatch(output("sweep --help"), /--seed/);
  assert.equal(output("--version").trim(), JSON.parse(readFileSync(join(root, "package.json"))).version);
});

for (const [line, status, message, input] of [
  ["analyze missing.json", 1, /Cannot read missing\.json: there is no such file/],
  ["analyze .", 1, /it is a folder/],
  ["analyze -", 1, /standard input: The file is empty/, ""],
  ["analyze -", 1, /not JSON/, "{section"],
  ["analyze -", 1, /larger than 1 MB/, " ".repeat(1e6 + 1)],
  ["analyze -", 1, /standard input: format: .*99/, JSON.stringify(paperDesign({ format: 99 }))],
  ["analyze -", 1, /\uFFFD\[2J/, JSON.stringify(paperDesign({ "\x1b[2J": 1 }))],
  ["simulate design.json --parts 0x10", 1, /--parts: .*0x10/],
  ["trim design.json --axial-ratio -1 --tilt 45", 1, /--axial-ratio: /],
  ["examples unknown", 1, /no example "unknown"\. Use paper/],
  ["analyse design.json", 2, /no command "analyse"\. Use .*analyze/],
  ["analyze", 2, /needs a design file/],
  ["analyze design.json other.json", 2, /does not expect "other\.json"/],
  ["simulate design.json --part 5", 2, /no option --part\. Use --parts, --seed/],
  ["simulate design.json --parts", 2, /--parts needs a value/],
  ["simulate design.json --seed 1 --seed 2", 2, /--seed is given twice/],
  ["serve --host laptop", 2, /--host must be an address .* not "laptop"/],
  ["serve --port 70000", 2, /--port must be .* not "70000"/],
]) {
  test(`${line} exits with ${status} and ${message}`, () => {
    const result = run(command, line.split(" "), { cwd, input });
    assert.match(result.stderr, message);
    assert.deepEqual([result.status, result.stdout], [status, ""]);
  });
}
