// Starts the page and joins it to the browser.
import { addressServices } from "./address.js";
import { byId, documentServices } from "./document.js";
import { fail, guarded } from "./failure.js";
import { fileServices } from "./files.js";
import { listenToTwins } from "./input.js";
import { fetchWasm, hasSimd, keepOffline, startModule } from "./loader.js";
import { driveFrames } from "./screen.js";
import { hideStatus, showProgress, showStatus } from "./status.js";
import { storageServices, storedDesign } from "./storage.js";

// Past what the core accepts, and well within the stack that carries it there.
const LONGEST_TEXT = 20_000;

/** @param {any} module @param {HTMLCanvasElement} canvas @param {string} stored */
function run(module, canvas, stored) {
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
    const wish = guarded(() => module._drawFrame(...screen));
    isDrawing = false;
    return wish;
  }
  const requestFrame = driveFrames(canvas, draw, () => guarded(module._refine));

  /** @type {import("./input.js").Send} */
  function send(id, action, text = "", x = 0, y = 0) {
    if (isDrawing) return queueMicrotask(() => send(id, action, text, x, y));
    guarded(() => call("handleEvent", id, action, text, x, y));
    requestFrame();
  }

  /** @param {string} add @param {[name: string, bytes: Uint8Array][]} parts @param {() => void} open */
  function handOver(add, parts, open) {
    guarded(() => {
      for (const [name, bytes] of parts) call(add, name, (module.incoming = bytes).length);
      module.incoming = null;
      open();
    });
    requestFrame();
  }

  /** @type {import("./files.js").Openers} */
  const open = {
    design(entries) {
      const encoder = new TextEncoder();
      handOver("addFileEntry", entries.map(([path, value]) => [path, encoder.encode(String(value))]), module._openFileEntries);
    },
    measured: (files, wereDropped) => handOver("addMeasuredFile", files, () => module._openMeasured(wereDropped)),
  };

  const root = byId("twins");
  module.services = { ...documentServices(root), ...addressServices(send), ...storageServices(stored, send), ...fileServices(open, send) };
  call("startPage", location.hash.slice(1), navigator.languages.join());
  module._attachCanvas();
  module._shareFonts();
  listenToTwins(root, send);
  addEventListener("beforeprint", () => guarded(module._writeReport));
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    guarded(module._detachCanvas);
  });
  canvas.addEventListener("webglcontextrestored", () => {
    guarded(module._attachCanvas);
    requestFrame();
  });
}

async function start() {
  const canvas = /** @type {HTMLCanvasElement} */ (byId("canvas"));
  if (!hasSimd()) return showStatus("simd");
  if (!canvas.getContext("webgl", { alpha: false, antialias: false, depth: false })) return showStatus("webgl");
  showStatus("loading");
  const wasm = await fetchWasm(showProgress).catch(() => null);
  if (!wasm) return showStatus("download");
  // First, so that a version which cannot start is still replaced by the next.
  keepOffline();
  const module = await startModule(wasm);
  if (!module._checkArithmetic()) return showStatus("arithmetic");
  run(module, canvas, await storedDesign());
  hideStatus();
  canvas.hidden = false;
}

start().catch(fail);
