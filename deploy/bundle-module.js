// Writes dist/phasing.mjs, with its WebAssembly inside, and its types.
import { mkdirSync, readFileSync } from "node:fs";
import { bundle, fromRoot, update } from "./bundling.js";

const wasmBase64 = readFileSync(fromRoot("build/wasm/web/api/api.wasm"), "base64");
const banner = { js: "// phasing-section. Third-party notices: site/notices.txt" };

mkdirSync(fromRoot("dist"), { recursive: true });
update("dist/phasing.mjs", await bundle("web/api/phasing.js", { wasmBase64 }, { banner, keepNames: true }));
update("dist/phasing.d.mts", readFileSync(fromRoot("web/api/phasing.d.mts")));
