// A sweep as CSV (RFC 4180), with the API's paths for headings.

const COLUMNS = [
  "nominal.phase",
  "nominal.ellipticity",
  "nominal.axialRatio",
  "nominal.crossPolar",
  "nominal.tilt",
  "nominal.hand",
  "ellipticity.mean",
  "ellipticity.sd",
  "axialRatio.p50",
  "axialRatio.p95",
  "axialRatio.p99",
  "yield",
  "rejects",
  "rejectsIsBound",
  "phase.mean",
  "phase.sd",
  "orientation.pattern",
  "orientation.meanTilt",
  "classical.meanEllipticity",
];

/** A spreadsheet would run text that begins like a formula. @param {unknown} value */
export function cell(value) {
  if (typeof value !== "string") return String(value ?? "");
  const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {import("phasing-section").SweepRow[]} rows @param {Record<string, unknown>} options */
export function sweepCsv(rows, { parameter }) {
  const lines = rows.map((row) => [
    row.value,
    ...COLUMNS.map((path) => path.split(".").reduce((/** @type {any} */ node, key) => node?.[key], row)),
    row.warnings?.map(({ code }) => code).join(" "),
    row.error && `${row.error.field}: ${row.error.message}`,
  ]);
  return [[parameter, ...COLUMNS, "warnings", "error"], ...lines].map((line) => line.map(cell).join(",")).join("\n");
}
