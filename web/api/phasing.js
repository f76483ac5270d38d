// The JavaScript face of the core. phasing.d.mts describes it.
import start from "built:api";
import { wasmBase64 } from "built:facts";
import { DesignFileError, LARGEST_DATA, decodeDesignFile, flatten, isRecord, leafOf, nest } from "./design-file.js";

export class DesignError extends Error {
  /** @param {string} field @param {string} message */
  constructor(field, message) {
    super(message);
    this.name = "DesignError";
    this.field = field;
  }
}

/**
 * @template Input, Output
 * @param {(input: Input) => Output} read
 * @param {Input} input
 */
function readOrRefuse(read, input) {
  try {
    return read(input);
  } catch (error) {
    throw error instanceof DesignFileError ? new DesignError(error.field || "design", error.message) : error;
  }
}

/** @type {typeof import("phasing-section").parseDesign} */
export function parseDesign(content) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
  return /** @type {any} */ (readOrRefuse(decodeDesignFile, bytes));
}

/** @param {unknown} options */
function optionEntries(options) {
  if (!isRecord(options)) throw new DesignError("options", `Give the options as an object, not ${leafOf(options)}.`);
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [[name, leafOf(value)]]));
}

const BYTE_MOVERS = {
  fill: (/** @type {Uint8Array} */ view, /** @type {Uint8Array} */ bytes) => view.set(bytes),
  copy: (/** @type {Float64Array} */ view) => view.slice(),
};
const IMPORT_OPTIONS = ["ports", "frequencyUnit", "phaseUnit", "amplitudeUnit", "sign"];

/** @param {string} field @param {unknown} name @param {unknown} content */
function fileOf(field, name = "", content = null) {
  const bytes =
    typeof content === "string" ? new TextEncoder().encode(content)
    : ArrayBuffer.isView(content) ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
    : content instanceof ArrayBuffer ? new Uint8Array(content)
    : null;
  if (!bytes) throw new DesignError(field, `Give a file's bytes or its text, not ${leafOf(content)}.`);
  if (bytes.length > LARGEST_DATA) throw new DesignError(field, "The file is larger than 100 MB. Save fewer frequencies.");
  return [String(name), bytes];
}

/** @param {unknown} options @param {string[]} known */
function knownOptions(options, known) {
  const unknown = optionEntries(options).find(([name]) => !known.includes(String(name)))?.[0];
  if (unknown !== undefined) throw new DesignError(String(unknown), `There is no option "${unknown}". Use ${known.join(", ")}.`);
  return /** @type {Record<string, unknown>} */ (options);
}

/** @param {{ result: any, problem?: { field: string, message: string } }} reply */
function resultOf({ result, problem }) {
  if (problem) throw new DesignError(problem.field, problem.message);
  return result;
}

/** @type {typeof import("phasing-section").load} */
export async function load() {
  const binary = atob(wasmBase64);
  const wasmBinary = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  const core = await start({ wasmBinary, locateFile: () => "phasing.wasm", nest, ...BYTE_MOVERS });

  /** @param {string} name @param {unknown} design @param {unknown} options */
  const call = (name, design, options) => resultOf(core[name](readOrRefuse(flatten, design), optionEntries(options ?? {})));
  /** @type {(name: string) => (design: unknown, options?: unknown) => any} */
  const withOptions = (name) => (design, options) => call(name, design, options);
  /** @type {(name: string) => (design: unknown) => any} */
  const without =
    (name) =>
    (design, /** @type {unknown} */ extra = null) =>
      call(name, design, isRecord(extra) ? extra : null); // Array.map passes an index, which is no option.

  return {
    analyze: without("analyze"),
    optimize: without("optimize"),
    allow: withOptions("allow"),
    simulate: withOptions("simulate"),
    sweep: withOptions("sweep"),
    budget: without("budget"),
    band: without("band"),
    wideband: without("wideband"),
    trim: withOptions("trim"),
    isoTolerances(given, options) {
      const { design, uncovered } = call("isoTolerances", given, options);
      // Not enumerable, so that the result stays a design that any call takes back.
      return Object.defineProperty(design, "uncovered", { value: uncovered });
    },
    match: without("match"),
    scatter: withOptions("scatter"),
    touchstone: withOptions("touchstone"),
    designIrises: withOptions("designIrises"),
    centre: without("centre"),
    readTouchstone(bytes, options) {
      const file = fileOf("bytes", knownOptions(options ?? {}, ["name"]).name, bytes);
      const { ports, frequencies, values } = resultOf(core.readTouchstone([file]));
      let next = 0;
      /** @returns {[number, number][]} */
      const row = () => Array.from({ length: ports }, () => [values[next++] + 0, values[next++] + 0]);
      return { ports, frequencies: [...frequencies], s: Array.from(frequencies, () => Array.from({ length: ports }, row)) };
    },
    importMeasured(files, options) {
      if (!Array.isArray(files)) throw new DesignError("files", `Give a list of { name, bytes }, not ${leafOf(files)}.`);
      const choices = readOrRefuse(flatten, knownOptions(options ?? {}, IMPORT_OPTIONS));
      return resultOf(core.importMeasured(files.slice(0, 3).map((file) => fileOf("files", file?.name, file?.bytes)), choices)).section;
    },
    types: () => core.types(),
    examples: () => core.examples(),
  };
}
