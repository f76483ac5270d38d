// A real browser, and a server for the built site.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { filesOf, listen } from "../../web/api/command/server.js";

export const dist = fileURLToPath(new URL("../../dist/", import.meta.url));

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error("There is no chromium on the PATH. Install it, or set CHROMIUM to the browser's path.");
  return found;
}

/** Playwright's launch options, with any further flags. */
export const launchOptions = (flags = []) => ({
  executablePath: findChromium(),
  chromiumSandbox: process.getuid?.() !== 0, // Chromium will not start as root with its sandbox.
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--enable-unsafe-swiftshader", // WebGL with no graphics card.
    ...flags,
  ],
});

/** Resolves to Playwright's Browser. */
export const launchBrowser = (flags) => chromium.launch(launchOptions(flags));

/** Resolves to { url, close() }. The url ends in a slash. */
export const serveSite = (folder = join(dist, "site")) => listen(filesOf(folder), 0);
