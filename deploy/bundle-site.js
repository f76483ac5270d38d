// Writes dist/site/ and dist/phasing.html.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bundle, fromRoot, notices, update } from "./bundling.js";
import { drawIcon } from "./site/icon.js";

/** @typedef {string | Buffer} Content */

const shell = readFileSync(fromRoot("shell.html"), "utf8");
const wasm = readFileSync(fromRoot("build/wasm/web/page.wasm"));
const style = await bundle("web/platform/page.css");
const smallIcon = drawIcon(192);

/** @param {Content} content */
const fingerprint = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);

/** @param {Content} content */
const integrity = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;

/** @param {string} type @param {Content} content */
const dataUrl = (type, content) => `data:${type};base64,${Buffer.from(content).toString("base64")}`;

/** @param {string} wasmUrl @param {string | null} workerUrl */
const bundleScript = (wasmUrl, workerUrl) =>
  bundle("web/platform/main.js", { wasmUrl, wasmSize: wasm.length, workerUrl });

/** @param {string} allowed The directives that differ between the site and the single file. */
const policy = (allowed) =>
  `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${allowed}; ` +
  `img-src 'self' blob: data:; base-uri 'none'; form-action 'none'">`;

/** @param {Record<string, string>} replacements For the marks in shell.html. */
function fillShell(replacements) {
  const marks = Object.keys(replacements);
  const missing = marks.find((mark) => !shell.includes(mark));
  if (missing) throw new Error(`shell.html lacks ${missing}`);
  return shell.replace(new RegExp(marks.join("|"), "g"), (mark) => replacements[mark]);
}

/** @returns {Promise<Map<string, Content>>} */
async function site() {
  /** @type {Map<string, Content>} */
  const files = new Map();
  /** @param {string} name @param {Content} content */
  function add(name, content) {
    const hashed = name.replace(".", `.${fingerprint(content)}.`);
    files.set(hashed, content);
    return hashed;
  }

  const icons = [smallIcon, drawIcon(512)].map((icon, index) => ({
    src: add("icon.png", icon),
    sizes: index ? "512x512" : "192x192",
    type: "image/png",
    purpose: "any maskable",
  }));
  const manifest = JSON.parse(readFileSync(fromRoot("deploy/site/manifest.json"), "utf8"));
  // An installed app keeps its manifest's address, so that name is fixed, as is the one that others link to.
  files.set("manifest.json", JSON.stringify({ ...manifest, icons }));
  files.set("notices.txt", `\uFEFF${notices}`);
  const styleName = add("page.css", style);
  const scriptName = add("page.js", await bundleScript(add("page.wasm", wasm), "worker.js"));

  const assets = [...files].map(([name, content]) => ({ name, integrity: integrity(content) }));
  const workerSource = readFileSync(fromRoot("deploy/site/worker.js"));
  const self = "style-src 'self'; connect-src 'self' blob:; manifest-src 'self'; worker-src 'self'";
  const head = [
    policy(`script-src 'self' 'wasm-unsafe-eval'; ${self}`),
    `<link rel="stylesheet" href="${styleName}">`,
    `<link rel="manifest" href="manifest.json">`,
    `<link rel="icon" href="${icons[0].src}">`,
    `<link rel="apple-touch-icon" href="${icons[0].src}">`,
  ].join("\n");
  const version = fingerprint(JSON.stringify(assets) + shell + head + workerSource);

  files.set("worker.js", await bundle("deploy/site/worker.js", { version, assets }, { format: "iife" }));
  return files.set(
    "index.html",
    fillShell({
      "<!-- head -->": `${head}\n<meta name="version" content="${version}">`,
      "<!-- script -->": `<script type="module" src="${scriptName}"></script>`,
    }),
  );
}

async function singleFile() {
  const script = await bundleScript(dataUrl("application/wasm", wasm), null);
  const inline = `script-src '${integrity(script)}' 'wasm-unsafe-eval'; style-src '${integrity(style)}'`;
  return fillShell({
    "<!-- head -->": [
      policy(`${inline}; connect-src blob: data:`),
      `<style>${style}</style>`,
      `<link rel="icon" href="${dataUrl("image/png", smallIcon)}">`,
    ].join("\n"),
    "<!-- script -->": `<script type="module">${script}</script>`,
    'href="notices.txt"': `download="notices.txt" href="${dataUrl("text/plain;charset=utf-8", notices)}"`,
  });
}

const files = await site();
mkdirSync(fromRoot("dist/site"), { recursive: true });
for (const [name, content] of files) update(`dist/site/${name}`, content);
for (const name of readdirSync(fromRoot("dist/site"))) {
  if (!files.has(name)) rmSync(fromRoot(`dist/site/${name}`), { recursive: true });
}
update("dist/phasing.html", await singleFile());

const kilobytes = (/** @type {Content[]} */ contents) =>
  (contents.reduce((sum, content) => sum + gzipSync(content, { level: 9 }).length, 0) / 1000).toFixed(1);
console.log(`dist/site: ${kilobytes([...files.values()])} KB gzipped, of which ${kilobytes([wasm])} KB is WebAssembly`);
