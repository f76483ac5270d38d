// The command line, checked. Node's parseArgs would take the -45 of "--from -45" for an option.
import { COMMANDS, flagOf } from "./commands.js";

export class UsageError extends Error {}

/** Anything else stays text, for the core to read with its unit or to refuse. @param {string} word */
const valueOf = (word) => (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(word) ? Number(word) : word);

/** @param {string[]} words */
export function readArguments(words) {
  const help = !words.length || words[0] === "help" || words.includes("--help") || words.includes("-h");
  const version = words.includes("--version");
  const json = words.includes("--json");
  const [name = "", ...rest] = words.slice(words[0] === "help" ? 1 : 0).filter((word) => word !== "--json");
  /** @type {Record<string, number | string>} */
  const options = {};
  const request = { name, operand: "", options, json, help, version };
  if (help || version) return request;

  if (!Object.hasOwn(COMMANDS, name)) {
    throw new UsageError(`There is no command "${name}". Use ${Object.keys(COMMANDS).join(", ")}.`);
  }
  const command = COMMANDS[name];
  const known = Object.keys(command.options);
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "-" || !word.startsWith("-")) {
      if (request.operand || !command.operand) throw new UsageError(`${name} does not expect "${word}".`);
      request.operand = word;
      continue;
    }
    const [flag, attached] = word.split(/=(.*)/s);
    const option = known.find((option) => flagOf(option) === flag);
    if (!option) {
      const wayOut = known.length ? `Use ${known.map(flagOf).join(", ")}.` : "";
      throw new UsageError(`${name} has no option ${flag}. ${wayOut}`.trim());
    }
    const value = attached ?? rest.shift();
    if (value === undefined || value.startsWith("--")) throw new UsageError(`${flag} needs a value.`);
    if (option in options) throw new UsageError(`${flag} is given twice.`);
    options[option] = valueOf(value);
  }
  if (command.operand === "FILE" && !request.operand) {
    throw new UsageError(`${name} needs a design file, or - for standard input.`);
  }
  return request;
}
