// The JavaScript face of the core. phasing.d.mts describes it.
import start from "built:api";
import { wasmBase64 } from "built:facts";
import { DesignFileError, decodeDesignFile, flatten, isRecord, leafOf, nest } from "./design-file.js";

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

/** @type {typeof import("phasing-section").load} */
export async function load() {
  const binary = atob(wasmBase64);
  const wasmBinary = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  const core = await start({ wasmBinary, locateFile: () => "phasing.wasm", nest });

  /** @param {string} name @param {unknown} design @param {unknown} options */
  function call(name, design, options) {
    const { result, problem } = core[name](readOrRefuse(flatten, design), optionEntries(options ?? {}));
    if (problem) throw new DesignError(problem.field, problem.message);
    return result;
  }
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
    types: () => core.types(),
    examples: () => core.examples(),
  };
}
