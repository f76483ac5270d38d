// Reads a list of designs from standard input, and writes what `analyze` of the named module makes of each.
import { json } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const { load } = await import(pathToFileURL(process.argv[2]));
const phasing = await load();

function outcomeOf(design) {
  try {
    return { result: { ...phasing.analyze(design), densities: undefined } };
  } catch (error) {
    return error.name === "DesignError" ? { refusal: `${error.field}: ${error.message}` } : { crash: String(error) };
  }
}

// JSON would make an infinite loss null, which stands for what is undefined.
const keepingInfinity = (_, value) => (value === Infinity ? Number.MAX_VALUE : value);
console.log(JSON.stringify((await json(process.stdin)).map(outcomeOf), keepingInfinity));
