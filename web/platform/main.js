// Starts the page and joins it to the browser.
import { addressServices } from "./address.js";
import { byId, documentServices } from "./document.js";
import { fileServices } from "./files.js";
import { listenToTwins } from "./input.js";
import { hasSimd, keepOffline, loadPage } from "./loader.js";
import { driveFrames } from "./screen.js";
import { showProgress, showStatus } from "./status.js";

// Past what the core accepts, and well within the stack that carries it there.
const LONGEST_TEXT = 20_000;

/** @param {any} module */
function shareFonts(module) {
  for (const isBold of [0, 1]) {
    const start = module._fontStart(isBold);
    const bytes = module.HEAPU8.slice(start, start + module._fontSize(isBold));
    document.fonts.add(new FontFace("Inter", bytes, { weight: isBold ? "600" : "400" }));
  }
}

/** @param {any} module @param {HTMLCanvasElement} canvas */
function run(module, canvas) {
  /** @param {string} name @param {(string | number)[]} values */
  const call = (name, ...values) =>
    module.ccall(
      name,
      null,
      values.map((value) => typeof value),
      values.map((value) => (typeof value === "string" ? value.slice(0, LONGEST_TEXT).replaceAll("\0", "\uFFFD") : value)),
    );

  // Removing or focusing a twin raises events in the middle of a frame. They wait for its end.
  let isDrawing = false;
  /** @type {import("./screen.js").Draw} */
  function draw(...screen) {
    isDrawing = true;
    const wish = module._drawFrame(...screen);
    isDrawing = false;
    return wish;
  }
  const requestFrame = driveFrames(canvas, draw, module._refine);

  /** @type {import("./input.js").Send} */
  function send(id, action, text = "", x = 0, y = 0) {
    if (isDrawing) return queueMicrotask(() => send(id, action, text, x, y));
    call("handleEvent", id, action, text, x, y);
    requestFrame();
  }

  /** @param {import("../api/design-file.js").Entry[]} entries */
  function open(entries) {
    for (const [path, value] of entries) call("addFileEntry", path, String(value));
    module._openFileEntries();
    requestFrame();
  }

  const root = byId("twins");
  module.services = { ...documentServices(root), ...addressServices(send), ...fileServices(open, send) };
  call("startPage", location.hash.slice(1), navigator.languages.join());
  module._attachCanvas();
  shareFonts(module);
  listenToTwins(root, send);
  addEventListener("beforeprint", () => module._writeReport());
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    module._detachCanvas();
  });
  canvas.addEventListener("webglcontextrestored", () => {
    module._attachCanvas();
    requestFrame();
  });
}

async function start() {
  const canvas = /** @type {HTMLCanvasElement} */ (byId("canvas"));
  if (!hasSimd()) return showStatus("simd");
  if (!canvas.getContext("webgl", { alpha: false, antialias: false, depth: false })) return showStatus("webgl");
  showStatus("loading");
  const module = await loadPage({}, showProgress).catch(() => null);
  if (!module) return showStatus("download");
  run(module, canvas);
  byId("status").remove();
  canvas.hidden = false;
  keepOffline();
}

start();
