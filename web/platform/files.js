// Saving, opening and printing.
import { DesignFileError, LARGEST_DATA, LARGEST_FILE, decodeDesignFile, flatten, nest } from "../api/design-file.js";

const PNG_SCALE = 2.5;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d{1,2})?$/;

/** @param {string} name @param {Blob} blob */
function save(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} name @param {Blob} svg */
async function savePng(name, svg) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode();
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: image.width * PNG_SCALE, height: image.height * PNG_SCALE });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The canvas gave no picture.");
  save(name, png);
}

/**
 * @typedef {object} Openers
 * @property {(entries: import("../api/design-file.js").Entry[]) => void} design
 * @property {(files: [name: string, bytes: Uint8Array][], wereDropped: boolean) => void} measured
 */

const bytesOf = async (/** @type {Blob} */ blob) => new Uint8Array(await blob.arrayBuffer());

/** @param {File} file */
async function isDesign(file) {
  const first = (await bytesOf(file.slice(0, 256))).find((byte) => byte > 0x20 && byte < 0x80);
  return /\.json$/i.test(file.name) || first === "{".charCodeAt(0);
}

/** @param {Openers} open @param {import("./input.js").Send} send */
export function fileServices(open, send) {
  /** @param {FileList | null} list @param {boolean} wereDropped */
  async function read(list, wereDropped) {
    // By name, which puts x before y and H before V.
    const files = Array.from(list ?? []).sort((a, b) => a.name.localeCompare(b.name)).slice(0, 3);
    if (!files.length) return;
    try {
      const isOneDesign = files.length === 1 && (await isDesign(files[0]));
      if (files.some(({ size }) => size > (isOneDesign ? LARGEST_FILE : LARGEST_DATA))) return send("", "bad-file", "too-large");
      const contents = await Promise.all(files.map(bytesOf));
      if (isOneDesign) open.design(flatten(decodeDesignFile(contents[0])));
      else open.measured(files.map(({ name }, index) => [name, contents[index]]), wereDropped);
    } catch (error) {
      send("", "bad-file", error instanceof DesignFileError ? error.code : "");
    }
  }

  // With no list of endings, since a phone would grey out those that it does not know.
  const chooser = Object.assign(document.createElement("input"), { type: "file", multiple: true, hidden: true });
  document.body.append(chooser);
  chooser.addEventListener("change", () => read(chooser.files, false).then(() => (chooser.value = "")));
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") read(event.dataTransfer.files, true);
    });
  }

  // What is being printed in place of the report.
  let sheet = "";
  addEventListener("afterprint", () => (sheet = ""));

  return {
    /** @param {string} name @param {string} content */
    download(name, content) {
      // Without the mark, a spreadsheet takes UTF-8 for a legacy code page.
      if (name.endsWith(".csv")) return save(name, new Blob(["\uFEFF", content], { type: "text/csv" }));
      if (name.endsWith(".s4p")) return save(name, new Blob([content], { type: "application/octet-stream" }));
      const svg = new Blob([content], { type: "image/svg+xml" });
      if (name.endsWith(".png")) savePng(name, svg).catch(() => send("", "not-saved"));
      else save(name, svg);
    },

    /** @param {string} json */
    saveDesign(json) {
      /** @type {[string, string][]} */
      const entries = JSON.parse(json);
      const design = nest(entries.map(([path, text]) => [path, PLAIN_NUMBER.test(text) ? Number(text) : text]));
      const text = `${JSON.stringify({ format: 1, ...design }, null, 2)}\n`;
      save("design.json", new Blob([text], { type: "application/json" }));
    },

    chooseDesignFile: () => chooser.click(),

    // Printing asks the page for its report, so it must wait until the page has returned.
    print: () => queueMicrotask(() => window.print()),

    /** @param {string} svg */
    printSheet(svg) {
      sheet = svg;
      queueMicrotask(() => window.print());
    },

    /** @param {string} svg */
    showReport(svg) {
      const report = /** @type {HTMLElement} */ (document.getElementById("report"));
      const page = sheet || svg;
      report.className = sheet ? "true-size" : "";
      report.replaceChildren(page && new DOMParser().parseFromString(page, "image/svg+xml").documentElement);
    },
  };
}
