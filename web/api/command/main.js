#!/usr/bin/env node
// The command phasing-section.
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { isIP } from "node:net";
import { fileURLToPath } from "node:url";
import { LARGEST_FILE } from "../design-file.js";
import { UsageError, readArguments } from "./arguments.js";
import { COMMANDS, flagOf, helpFor } from "./commands.js";
import { filesOf, listen } from "./server.js";

// Not a common one: the offline worker would go on answering there after this server has stopped.
const USUAL_PORT = 8985;

/** @type {Record<string, string>} */
const SYSTEM_ERRORS = {
  EACCES: "permission is denied",
  EADDRINUSE: "it is in use",
  EISDIR: "it is a folder",
  ENOENT: "there is no such file",
};

/** A failure that the user can mend. */
class Refusal extends Error {}

/** @param {string} what @returns {(error: NodeJS.ErrnoException) => never} */
const cannot = (what) => (error) => {
  throw new Refusal(`Cannot ${what}: ${SYSTEM_ERRORS[error.code ?? ""] ?? error.message}.`);
};

/** @param {string} path From the package's root. */
const packaged = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** @param {string} path */
function built(path) {
  if (!existsSync(packaged(path))) throw new Refusal(`${path} is missing. Run deploy/build first.`);
  return packaged(path);
}

/** It stops just past the limit, however long the input is. @param {string} file */
async function readInput(file) {
  const parts = [];
  let size = 0;
  for await (const part of file === "-" ? process.stdin : createReadStream(file)) {
    parts.push(part);
    size += part.length;
    if (size > LARGEST_FILE) break;
  }
  return Buffer.concat(parts);
}

/** @param {Record<string, number | string>} options */
async function serve({ port, host: given }) {
  const host = given === undefined || given === "localhost" ? undefined : String(given);
  if (host !== undefined && !isIP(host)) {
    throw new UsageError(`--host must be an address of this computer, such as 192.168.1.20, or 0.0.0.0 for all of them, not "${host}".`);
  }
  if (port !== undefined && !(Number.isInteger(port) && Number(port) >= 0 && Number(port) <= 65535)) {
    throw new UsageError(`--port must be a whole number from 0 to 65535, not "${port}".`);
  }
  const files = filesOf(built("dist/site"));
  const listening =
    port === undefined ? listen(files, USUAL_PORT, host).catch(() => listen(files, 0, host)) : listen(files, Number(port), host);
  const place = [host, port === undefined ? "" : `port ${port}`].filter(Boolean).join(", ");
  const { urls } = await listening.catch(cannot(`listen on ${place || "any port"}`));
  return `The calculator is at ${urls.join(" and ")}\nPress Ctrl+C to stop.`;
}

/**
 * @param {import("phasing-section").Phasing} phasing
 * @param {string} operand
 * @param {Record<string, number | string>} options
 */
async function importDesign(phasing, operand, { frequency, y, ports, ...choices }) {
  if (frequency === undefined) throw new UsageError("import needs --frequency.");
  const names = y === undefined ? [operand] : [operand, String(y)];
  const files = await Promise.all(names.map(async (name) => ({ name, bytes: await readInput(name).catch(cannot(`read ${name}`)) })));
  const section = phasing.importMeasured(files, { ...choices, ports: ports?.toString().split(",").map(Number) });
  const design = { format: 1, section, frequency };
  phasing.analyze(design);
  console.error(section.assumed?.replace(/\p{Cc}/gu, "\uFFFD"));
  return design;
}

/** @param {ReturnType<typeof readArguments>} request */
async function calculate({ name, operand, options, json }) {
  built("dist/phasing.mjs");
  const { DesignError, load, parseDesign } = await import("phasing-section");
  const phasing = await load();
  const { call, show, textCall } = COMMANDS[name];
  const units = Object.assign({}, ...phasing.types().map((type) => type.units));

  if (name === "examples") {
    const examples = phasing.examples();
    if (!operand) return json ? JSON.stringify(examples, null, 2) : show?.(examples, options, units);
    const example = examples.find(({ id }) => id === operand);
    if (!example)
      throw new Refusal(`There is no example "${operand}". Use ${examples.map(({ id }) => id).join(", ")}.`);
    return JSON.stringify(example.design, null, 2);
  }

  try {
    if (name === "import") return JSON.stringify(await importDesign(phasing, operand, options), null, 2);
    const design = parseDesign(await readInput(operand).catch(cannot(`read ${operand}`)));
    if (textCall && !json) return /** @type {Function} */ (phasing[textCall])(design, options).trimEnd();
    const result = /** @type {Function} */ (phasing[call ?? "analyze"])(design, options);
    for (const { field, message } of result.uncovered ?? []) console.error(`phasing-section: ${field}: ${message}`);
    return json || !show ? JSON.stringify(result, null, 2) : show(result, options, units);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    if (Object.hasOwn(COMMANDS[name].options, error.field))
      throw new Refusal(`${flagOf(error.field)}: ${error.message}`);
    if (error.field === "files") throw new Refusal(error.message);
    const place = [operand === "-" ? "standard input" : operand, ...(error.field === "design" ? [] : [error.field])];
    throw new Refusal(`${place.join(": ")}: ${error.message}`);
  }
}

/** @param {string[]} words */
async function run(words) {
  const request = readArguments(words);
  if (request.version) return JSON.parse(readFileSync(packaged("package.json"), "utf8")).version;
  if (request.help) return helpFor(request.name);
  return request.name === "serve" ? serve(request.options) : calculate(request);
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof Refusal || error instanceof UsageError)) throw error;
  // A file's text must not drive the terminal.
  console.error(`phasing-section: ${error.message.replace(/\p{Cc}/gu, "\uFFFD")}`);
  if (error instanceof UsageError) console.error("See phasing-section --help.");
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
