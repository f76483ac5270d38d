// What the two bundlers share.
import { build } from "esbuild";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @param {string} path From the project's root. */
export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const notices = readFileSync(fromRoot("deploy/site/notices.txt"), "utf8");

/**
 * Leaves a file alone that is already right, since a server may be reading it.
 * @param {string} path From the project's root.
 * @param {string | Buffer} content
 */
export function update(path, content) {
  const file = fromRoot(path);
  if (!existsSync(file) || !readFileSync(file).equals(Buffer.from(content))) writeFileSync(file, content);
}

/**
 * @param {object} facts
 * @returns {import("esbuild").Plugin} The modules that built.d.ts declares.
 */
const builtModules = (facts) => ({
  name: "built",
  setup(bundler) {
    bundler.onResolve({ filter: /^built:page$/ }, () => ({ path: fromRoot("build/wasm/web/page.mjs") }));
    bundler.onResolve({ filter: /^built:api$/ }, () => ({ path: fromRoot("build/wasm/web/api/api.mjs") }));
    bundler.onResolve({ filter: /^built:facts$/ }, () => ({ path: "facts", namespace: "built" }));
    bundler.onLoad({ filter: /./, namespace: "built" }, () => ({ contents: JSON.stringify(facts), loader: "json" }));
  },
});

/**
 * One script or style sheet with all that it imports.
 * @param {string} entry From the project's root.
 * @param {object} [facts] What "built:facts" exports.
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(entry, facts = {}, options = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: fromRoot(""),
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    target: ["chrome91", "firefox89", "safari16.4"], // The first with WebAssembly SIMD.
    minify: true,
    charset: "utf8",
    legalComments: "none",
    // The loaders hand over the bytes. Left in, this would send a user's bundler looking for a .wasm file.
    define: { "import.meta.url": '"about:blank"' },
    plugins: [builtModules(facts)],
    ...options,
    metafile: true,
    write: false,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const name = /node_modules\/([^/]+)/.exec(input)?.[1];
    if (name && !notices.includes(name)) throw new Error(`Add the licence of ${name} to deploy/site/notices.txt.`);
  }
  return outputFiles[0].text;
}
