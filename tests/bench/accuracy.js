// The module's largest errors on the cases in tests/reference/cases.json, whose values come from a separate SciPy model.
import { readFileSync } from "node:fs";
import { load } from "phasing-section";

const ofLoss = (actual, expected) => Math.abs(actual - expected) / (1 - expected);
const relative = (actual, expected) => Math.abs(actual / expected - 1);
const absolute = (actual, expected) => Math.abs(actual - expected);

const MEASURES = {
  "nominal.phase": absolute,
  "ellipticity.mean": ofLoss,
  "ellipticity.sd": relative,
  yield: absolute,
  "axialRatio.p50": relative,
  "axialRatio.p95": relative,
  "axialRatio.p99": relative,
  "orientation.resultant2": absolute,
  "orientation.resultant4": absolute,
};

const phasing = await load();
const cases = JSON.parse(readFileSync(new URL("../reference/cases.json", import.meta.url), "utf8"));
// The cutoffs of facets are less exact, in the reference too.
const hasFacets = ({ design }) => JSON.stringify(design).includes('"faceted"');
const groups = { "No facets": cases.filter((one) => !hasFacets(one)), Facets: cases.filter(hasFacets) };

for (const [kind, some] of Object.entries(groups)) {
  console.log(`${kind}: the largest error in ${some.length} of the cases`);
  const results = some.map(({ design }) => phasing.analyze(design));
  for (const [path, errorOf] of Object.entries(MEASURES)) {
    const errors = some.map(({ expect }, index) => {
      const actual = path.split(".").reduce((node, key) => node[key], results[index]);
      return expect[path] ? errorOf(actual, expect[path][0]) : 0;
    });
    const worst = Math.max(...errors);
    console.log(" ", path.padEnd(24), errorOf.name.padEnd(9), worst.toExponential(1), "", some[errors.indexOf(worst)].name);
  }
}
