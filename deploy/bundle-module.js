// Writes dist/phasing.mjs, with its WebAssembly inside, and its types.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { bundle, fromRoot } from "./bundling.js";

const wasmBase64 = readFileSync(fromRoot("build/wasm/web/api/api.wasm"), "base64");
const banner = { js: "// phasing-section. Third-party notices: site/notices.txt" };

mkdirSync(fromRoot("dist"), { recursive: true });
writeFileSync(
  fromRoot("dist/phasing.mjs"),
  await bundle("web/api/phasing.js", { wasmBase64 }, { banner, keepNames: true }),
);
copyFileSync(fromRoot("web/api/phasing.d.mts"), fromRoot("dist/phasing.d.mts"));
