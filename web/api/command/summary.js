// Results as text for a person.
/** @import * as Api from "phasing-section" */

/** @param {string[][]} rows */
export function table(rows) {
  const widthOf = (/** @type {number} */ column) =>
    Math.max(...rows.map((row) => (column < row.length - 1 ? row[column].length : 0)));
  const widths = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, column) => widthOf(column));
  return rows
    .map((row) =>
      row
        .map((text, column) => text.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** @param {number | null} value @param {number} decimals */
function fixed(value, decimals, unit = "") {
  if (value === null) return "none";
  return (Number.isFinite(value) ? (Number(value.toFixed(decimals)) + 0).toFixed(decimals) : "∞") + unit;
}

const decibels = (/** @type {number | null} */ value) => fixed(value, 2, " dB");
const degrees = (/** @type {number | null} */ value) => fixed(value, 2, "°");
const digits = (/** @type {number} */ value, count = 5) => String(Number(value.toPrecision(count)));
const range = (/** @type {{ from: number, to: number }} */ { from, to }) => `${digits(from)} to ${digits(to)} GHz`;

/** @param {number | null} share All and none are never claimed by rounding. */
function percent(share) {
  if (share !== null && share < 1 && share >= 0.9995) return "over 99.9%";
  if (share !== null && share > 0 && share < 0.0005) return "under 0.1%";
  return fixed(share === null ? null : 100 * share, 1, "%");
}

/** @param {...(string | null)} parts */
const paragraphs = (...parts) => parts.filter(Boolean).join("\n\n");

/** @param {Api.Warning[]} warnings */
const warningLines = (warnings) =>
  warnings.map(({ message, excited }) => `${excited === false ? "Note" : "Warning"}: ${message}`).join("\n");

/** @typedef {Record<string, string>} Units Of each number of any section, by its name. Any other is an angle. */

/** @param {string} name @param {Units} units */
const unitAfter = (name, units) => (units[name] ?? "°").replace(/^(?=\w)/, " ");

/** @param {Api.Section<number>} section @param {Units} units @returns {string[][]} */
function sectionRows(section, units, label = "Section") {
  if (section.type === "cascade") return section.stages.flatMap((stage, i) => sectionRows(stage, units, `Stage ${i + 1}`));
  if (section.type === "measured") return [[label, `measured, ${JSON.stringify(section.name ?? "").replace(/\p{Cc}/gu, "\uFFFD")}`]];
  const choices = Object.values(section).filter((value) => typeof value === "string");
  const numbers = Object.entries(section).flatMap(([name, value]) => {
    const sizes = [value].flat().flatMap((size) => (typeof size === "number" ? [digits(size)] : []));
    return sizes.length && (value || name !== "taper") ? [`${name} ${sizes.join(" ")}${unitAfter(name, units)}`] : [];
  });
  return [[label, [...choices, ...numbers].join(", ")]];
}

/** @param {Api.Statistics["orientation"]} orientation */
function tiltPattern({ pattern, meanTilt, crossedAxis }) {
  if (pattern === "single") return `gathers at ${fixed(meanTilt, 1, "°")}`;
  if (pattern === "uniform" || crossedAxis === null) return "no axis is preferred";
  return `gathers at ${fixed(crossedAxis, 0, "°")} and ${fixed(crossedAxis + 90, 0, "°")}`;
}

/** @param {Api.Analysis} result @returns {string[][]} */
function matchRows({ model, design, nominal }) {
  const losses = ["Insertion loss", `x ${fixed(nominal.insertionLossX, 3, " dB")}, y ${fixed(nominal.insertionLossY, 3, " dB")}`];
  if (model === "matched" && nominal.returnLossX === Infinity) return design.walls || ("lossTangent" in design.section && design.section.lossTangent) ? [losses] : [];
  return [["Return loss", `x ${decibels(nominal.returnLossX)}, y ${decibels(nominal.returnLossY)}`], losses];
}

/** @param {Api.Analysis} result @param {unknown} _options @param {Units} units */
export function analysis(result, _options, units) {
  const { design, nominal, ellipticity, axialRatio, rejects, phase, samplingError: error } = result;
  const hand = nominal.hand === "linear" ? "linear" : `${nominal.hand}-hand`;
  const fewRejects = `${result.rejectsIsBound ? "below " : ""}${digits(rejects * 1e6, 2)} ppm`;
  return paragraphs(
    table([
      ...sectionRows(design.section, units),
      ["Model", result.model === "full-wave" ? "full-wave" : nominal.returnLossX < Infinity ? "measured data" : "matched, with no reflections"],
      ["Nominal", `${hand}, phase ${degrees(nominal.phase)}, axial ratio ${decibels(nominal.axialRatio)}`],
      ...matchRows(result),
      ["Mean ellipticity", `${fixed(ellipticity.mean, 4)}, standard deviation ${fixed(ellipticity.sd, 4)}`],
      ["Paper's estimate", fixed(result.classical.meanEllipticity, 4)],
      [
        "Axial ratio",
        `50%: ${decibels(axialRatio.p50)}, 95%: ${decibels(axialRatio.p95)}, 99%: ${decibels(axialRatio.p99)}`,
      ],
      [`Within ${design.axialRatioLimit} dB`, `${percent(1 - rejects)} of parts`],
      ["Rejects", rejects < 0.001 ? fewRejects : percent(rejects)],
      ["Phase", `mean ${degrees(phase.mean)}, standard deviation ${degrees(phase.sd)}`],
      ["Tilt", tiltPattern(result.orientation)],
      ...(error ? [["Sampling error", `${digits(error.meanEllipticity, 1)} in the mean, ${digits(error.yield, 1)} in the yield`]] : []),
    ]),
    warningLines(result.warnings),
  );
}

/** @param {Api.Optimum} result */
export function optimum({ varied, classical, best, singleMode, reason }) {
  const named = Object.entries({ "Paper's optimum": classical, Best: best, "Best with one mode": singleMode });
  const rows = named.flatMap(([label, found]) => {
    if (!found || !varied) return [];
    const sizes = [found[varied] ?? 0, found.length].map((size) => `${digits(size)} mm`);
    const inBand = found.worstError === null ? "" : `, ${fixed(found.worstError, 3, "°")} at worst in the band`;
    return [[label, ...sizes, fixed(found.phaseSd, 3, "°") + inBand + (found.hasHigherMode ? ", a higher mode" : "")]];
  });
  return paragraphs(rows.length ? table([["", String(varied), "length", "phase spread"], ...rows]) : "", reason);
}

/** @param {Api.BudgetLine[]} lines */
export function budget(lines) {
  if (!lines.length) return "The design has no tolerances.";
  return table([
    ["Tolerance", "Share", "Mean without it", "Yield without it"],
    ...lines.map((line) => [
      line.tolerances.join(" + ") || line.tolerance,
      percent(line.share),
      fixed(line.meanWithout, 4),
      percent(line.yieldWithout),
    ]),
  ]);
}

/** @param {Api.Allowance} result @param {Record<string, unknown>} options @param {Units} units */
export function allowance({ limit, reason }, { tolerance = "all" }, units) {
  if (limit === null) return reason ?? "";
  if (tolerance === "all") return paragraphs(`All tolerances may be multiplied by up to ${digits(limit, 4)}.`, reason);
  const name = String(tolerance).replace(/.*\./, "");
  const unit = name === "wavelength" || name === "frequency" ? " (relative)" : unitAfter(name, units);
  return paragraphs(`The tolerance on ${name} may be up to ±${digits(limit, 4)}${unit}.`, reason);
}

/** @param {Api.Centring} result @param {unknown} _options @param {Units} units */
export function centring({ now, centred, design }, _options, units) {
  const row = (/** @type {string} */ label, /** @type {Api.Centring["now"]} */ outcome) => [
    label,
    `mean ellipticity ${fixed(outcome.meanEllipticity, 4)}, yield ${percent(outcome.yield)}`,
  ];
  if (!design) return paragraphs(table([row("Now", now)]), "The parts are centred already.");
  const inputAngle = ["Input angle", `${digits(design.inputAngle ?? 45)}°`];
  return table([row("Now", now), row("Centred", centred), ...sectionRows(design.section, units), inputAngle]);
}

/** @param {Api.Simulation} result */
export function simulation({ parts, ellipticity, yield: passed, yieldStandardError }) {
  const error = (/** @type {number | null} */ value) => `standard error ${value === null ? "none" : digits(value, 2)}`;
  return table([
    ["Parts", String(parts)],
    ["Mean ellipticity", `${fixed(ellipticity.mean, 6)}, ${error(ellipticity.standardError)}`],
    ["Yield", `${fixed(passed, 6)}, ${error(yieldStandardError)}`],
  ]);
}

/** @param {Api.BandStudy} result */
export function band(result) {
  const rows = result.rows.map(({ frequency, nominal, axialRatio: { p50, p95, p99 }, yield: passed }) => [
    digits(frequency),
    ...[nominal, p50, p95, p99].map(decibels),
    percent(passed),
  ]);
  return paragraphs(
    table([
      ["Band", range(result.band)],
      ["Nominal part passes", result.withinLimit ? range(result.withinLimit) : "not at the design's frequency"],
      ["Yield across the band", percent(result.yield)],
    ]),
    table([["GHz", "Nominal", "50%", "95%", "99%", "Yield"], ...rows]),
    warningLines(result.warnings),
  );
}

/** @param {Api.MatchStudy} result */
export const match = ({ rows }) =>
  table([
    ["GHz", "Return loss", "Isolation", "Loss x", "Loss y", "Phase", "Without ends"],
    ...rows.map(({ frequency, nominal, phase, phaseWithoutEnds }) => [
      digits(frequency),
      ...[nominal.returnLoss, nominal.isolation].map(decibels),
      ...[nominal.insertionLossX, nominal.insertionLossY].map((loss) => fixed(loss, 3, " dB")),
      ...[phase, phaseWithoutEnds].map(degrees),
    ]),
  ]);

/** The design alone, so that it can be piped on. @param {Api.IrisDesign} result */
export const irisDesign = ({ design }) => JSON.stringify(design, null, 2);

/** @param {Api.Wideband} result @param {unknown} _options @param {Units} units */
export const wideband = ({ design, worstBefore, worstAfter }, _options, units) =>
  table([
    ...sectionRows(design.section, units),
    ["Worst axial ratio", `${decibels(worstAfter)}, against ${decibels(worstBefore)} for one stage`],
  ]);

/** @param {Api.Trim} result */
export const trim = ({ change, length, phase, targetPhase, axialRatioBefore, axialRatioAfter }) =>
  table([
    [change < 0 ? "Cut" : "Add", `${digits(Math.abs(change), 3)} mm, for a length of ${digits(length)} mm`],
    ["Phase", `from ${degrees(phase)} to ${degrees(targetPhase)}`],
    ["Axial ratio", `from ${decibels(axialRatioBefore)} to ${decibels(axialRatioAfter)}`],
  ]);

/** @param {Api.Example[]} list */
export const examples = (list) => table(list.map(({ id, title }) => [id, title]));
