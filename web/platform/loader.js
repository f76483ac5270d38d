// Gets the page's WebAssembly running, and keeps the site for use offline.
import { wasmSize, wasmUrl, workerUrl } from "built:facts";
import start from "built:page";

/** Whether the browser accepts a module that declares one function, which returns a SIMD vector. */
export function hasSimd() {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const typeSection = [1, 5, 1, 0x60, 0, 1, 0x7b];
  return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array([...header, ...typeSection]));
}

/**
 * As bytes, since compiling a stream needs the host to know the MIME type.
 * @param {(share: number) => void} onProgress
 */
export async function fetchWasm(onProgress) {
  const response = await fetch(wasmUrl);
  if (!response.ok || !response.body) throw new Error(`${wasmUrl}: HTTP ${response.status}`);
  const bytes = new Uint8Array(wasmSize);
  const reader = response.body.getReader();
  let received = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes.set(part.value, received);
    received += part.value.length;
    onProgress(received / wasmSize);
  }
  if (received < wasmSize) throw new Error(`${wasmUrl}: only ${received} of ${wasmSize} bytes arrived`);
  return bytes;
}

/** @param {Uint8Array} wasmBinary @returns {Promise<any>} The running module. */
export const startModule = (wasmBinary) => start({ wasmBinary, locateFile: () => wasmUrl });

let isInUse = false;
for (const type of ["pointerdown", "keydown", "input", "wheel"]) {
  addEventListener(type, () => (isInUse = true), { capture: true, once: true, passive: true });
}

/** A new version opens as soon as it has arrived, or on the next visit if the user has begun to work. */
export function keepOffline() {
  if (!workerUrl) return;
  try {
    const workers = navigator.serviceWorker;
    if (workers.controller) workers.addEventListener("controllerchange", () => isInUse || location.reload());
    workers
      .register(workerUrl, { updateViaCache: "none" })
      .then((registration) => workers.controller && registration.update())
      .catch(() => {}); // Offline, or storage is forbidden: the page works without.
  } catch {
    // A sandboxed frame and plain HTTP have no workers.
  }
}
