// Designs as JSON: from the bytes of a file to an object, and between an object and the core's list of paths.

/** @typedef {[path: string, value: number | string]} Entry */

// In bytes: of one measured part's file, of a design that holds such files, and of any other design.
export const LARGEST_DATA = 100_000_000;
export const LARGEST_FILE = 250_000_000;
const LARGEST_PLAIN_FILE = 1_000_000;
const MOST_VALUES = 1000;
const DEEPEST = 8;
const LONGEST_TEXT = 1000;

export class DesignFileError extends Error {
  /**
   * @param {"too-large" | "not-json" | "not-a-design"} code
   * @param {string} message
   * @param {string} [field] The path at fault, where there is one.
   */
  constructor(code, message, field = "") {
    super(message);
    this.code = code;
    this.field = field;
  }
}

// Beyond ASCII, a design holds only units, signs and a few names. The code page that makes the most of these is the file's own.
const CODE_PAGES = ["windows-1252", "windows-1251", "koi8-u", "ibm866", "macintosh", "x-mac-cyrillic"];
const SIGN = "[±–](?=\\s*[\\d.,])|[°’”½¼¾\\u00a0]|µ(?=m)|Ø(?=\\s*\\d)|[×·](?=\\s*10)|(?<=\\d\\s?)Å(?!\\p{L})";
const SHORT_UNIT = "(?:мк|[мснд])?м|[кмгт]?гц|дб|гр|хв|ппм|авто";
const UNIT_STEM = "метр|м[иі]кр|герц|град|рад|дюйм|м[иі]л|мин|хвил|сек|бел|процент|відсот|кварц|пласт|тефлон|стир|сапф|сигм|норм|мерн|мірн|волн|макс";
const READABLE = new RegExp(
  `${SIGN}|(?<!\\p{L})(?:${SHORT_UNIT}|[а-яі]{0,6}(?:${UNIT_STEM})[а-яі]{0,6})(?!\\p{L})`,
  "giu",
);

/** @param {Uint8Array} bytes */
function decodeText(bytes) {
  // JSON begins with ASCII, so UTF-16 with no byte-order mark shows in its zeros.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const score = (/** @type {string} */ text) => text.match(READABLE)?.join("").length ?? 0;
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    const readings = CODE_PAGES.map((page) => new TextDecoder(page).decode(bytes, { stream: true }));
    return readings.reduce((best, text) => (score(text) > score(best) ? text : best));
  }
}

/**
 * JSON.parse would keep the last of the two in silence.
 * @param {string} json Valid JSON.
 */
function refuseRepeatedKeys(json) {
  /** @type {{ keys: Set<string>, at: string | number }[]} */
  const open = [];
  // Escapes are blanked first, since a pattern would run out of stack on the many in measured data.
  const plain = json.replace(/\\./g, "__");
  for (const { 0: token, 1: text, 2: colon, index } of plain.matchAll(/("[^"]*")\s*(:)?|[[\]{},]/g)) {
    const inner = open[open.length - 1];
    if (token === "{" || token === "[") open.push({ keys: new Set(), at: 0 });
    else if (token === "}" || token === "]") open.pop();
    else if (token === "," && typeof inner.at === "number") inner.at++;
    else if (colon) {
      const key = (inner.at = JSON.parse(json.slice(index, index + text.length)));
      if (inner.keys.has(key)) throw givenTwice(open.map(({ at }) => at).join("."));
      inner.keys.add(key);
    }
  }
}

/** @param {string} path */
const givenTwice = (path) => new DesignFileError("not-a-design", `${path} is given twice. Keep one of the two.`, path);

/** @param {unknown} value @returns {value is Record<string, unknown>} */
export const isRecord = (value) => Object.prototype.toString.call(value) === "[object Object]";

/** @param {unknown} design @returns {asserts design is Record<string, unknown>} */
function requireRecord(design) {
  if (isRecord(design)) return;
  const given = Array.isArray(design) ? "a list" : typeof design === "string" ? "text" : String(design).slice(0, 40);
  throw new DesignFileError("not-a-design", `A design is an object with a "section", but this is ${given}.`);
}

/**
 * @param {Uint8Array} bytes In UTF-8, UTF-16 or a legacy code page.
 * @returns {Record<string, unknown>} The design, whose values are not yet checked.
 */
export function decodeDesignFile(bytes) {
  const mayHoldData = () => /"measured"|"data"/.test(decodeText(bytes.subarray(0, LARGEST_PLAIN_FILE)));
  if (bytes.length > LARGEST_FILE || (bytes.length > LARGEST_PLAIN_FILE && !mayHoldData())) {
    throw new DesignFileError("too-large", "The file is larger than 1 MB, the most that a design may be, or 250 MB with measured data.");
  }
  // DOS editors end a file with Ctrl-Z.
  const text = decodeText(bytes).trim().replace("\x1a", "");
  if (!text) throw new DesignFileError("not-json", "The file is empty.");
  let design;
  try {
    design = JSON.parse(text);
  } catch (error) {
    const cause = /** @type {Error} */ (error).message.replace(/at position (\d+).*/, (_, position) => {
      const lines = text.slice(0, Number(position)).split(/\r\n?|\n/);
      return `at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    });
    throw new DesignFileError("not-json", `The file is not JSON: ${cause.replace(/[\s\p{C}]+/gu, " ")}.`);
  }
  requireRecord(design);
  refuseRepeatedKeys(text);
  return design;
}

/**
 * A number or text as it is, and anything else as text that the core will refuse by name.
 * @param {unknown} value
 */
export function leafOf(value) {
  if (typeof value === "number" || typeof value === "string") return value;
  if (Array.isArray(value)) return value.length ? "[…]" : "[]";
  if (isRecord(value)) return Object.keys(value).length ? "{…}" : "{}";
  return typeof value === "object" && value ? Object.prototype.toString.call(value) : String(value);
}

/**
 * @param {unknown} design
 * @returns {Entry[]}
 */
export function flatten(design) {
  requireRecord(design);
  /** @type {Map<string, number | string>} */
  const entries = new Map();
  let visited = 0;

  /** @param {string} path @param {unknown} value @param {number} depth */
  function visit(path, value, depth) {
    const refuse = (/** @type {string} */ why) => new DesignFileError("too-large", why, path.slice(0, 100));
    if (++visited > MOST_VALUES) throw refuse(`A design may hold at most ${MOST_VALUES} values.`);
    if (depth > DEEPEST) throw refuse(`A design may be at most ${DEEPEST} levels deep, and must not hold itself.`);
    const longest = /\.dataY?$/.test(path) ? LARGEST_DATA : LONGEST_TEXT;
    if (path.length > LONGEST_TEXT || (typeof value === "string" && value.length > longest)) {
      throw refuse(`A key or a value may be at most ${longest} characters long.`);
    }
    const isGroup = /(^|\.)(band|mismatch|tolerances|correlations)$/.test(path);
    // A null number is not taken for a missing one, since that is also how JSON writes NaN.
    if (value === undefined || (value === null && isGroup)) return;

    if (Array.isArray(value) && value.length) {
      for (let index = 0; index < value.length; index++) visit(`${path}.${index}`, value[index] ?? null, depth + 1);
    } else if (isRecord(value) && (isGroup || Object.keys(value).length)) {
      for (const key of Object.keys(value)) visit(`${path}.${key}`, value[key], depth + 1);
    } else {
      if (entries.has(path)) throw givenTwice(path); // By a key with a dot in it.
      entries.set(path, leafOf(value));
    }
  }

  for (const key of Object.keys(design)) visit(key, design[key], 1);
  return [...entries];
}

/**
 * The inverse of flatten. A path that clashes with an earlier one keeps its dots, so that no value is lost.
 * @param {Iterable<Entry>} entries
 * @returns {Record<string, any>}
 */
export function nest(entries) {
  /** @type {Record<string, any>} */
  const root = {};
  // Plain assignment would take "__proto__" for the prototype.
  const put = (/** @type {object} */ node, /** @type {string} */ key, /** @type {unknown} */ value) =>
    Object.defineProperty(node, key, { value, enumerable: true, writable: true, configurable: true });
  const has = (/** @type {object} */ node, /** @type {string} */ key) => Object.keys(node).includes(key);

  for (const [path, value] of entries) {
    const keys = path.split(".");
    const leaf = value === "[]" ? [] : value;
    let node = root;
    for (const [depth, key] of keys.entries()) {
      const isLast = depth === keys.length - 1;
      const fits = has(node, key)
        ? !isLast && typeof node[key] === "object"
        : !Array.isArray(node) || key === String(node.length);
      if (!fits) {
        put(root, path, value);
        break;
      }
      if (!has(node, key)) put(node, key, isLast ? leaf : keys[depth + 1] === "0" ? [] : {});
      node = node[key];
    }
  }
  return root;
}
