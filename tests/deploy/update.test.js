// A user who has version A cached, and a host that moves to version B.
import assert from "node:assert/strict";
import { appendFileSync, cpSync, readFileSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { outputOf, root, scratchFolder } from "../support.js";
import { assertRunning, host, keptOffline, meanOn, newPage, site } from "./visit.js";

/** The site, bundled again with its script, style and WebAssembly all changed. */
function laterVersion(letter) {
  const copy = scratchFolder();
  for (const name of [
    "deploy",
    "web",
    "shell.html",
    "package.json",
    "build/wasm/web/page.mjs",
    "build/wasm/web/page.wasm",
  ]) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  appendFileSync(join(copy, "web/platform/page.css"), `html { --version: ${letter}; }`);
  appendFileSync(join(copy, "build/wasm/web/page.wasm"), `\0\x02\x01${letter}`); // An empty custom section.
  outputOf("node", [join(copy, "deploy/bundle-site.js")]);
  return join(copy, "dist/site");
}

const [a, b, c] = [site, laterVersion("b"), laterVersion("c")];
const partsOf = (version) => readdirSync(version).filter((name) => name.startsWith("page."));

async function assertWhole(page, version) {
  await page.waitForFunction(
    (name) => document.querySelector(`script[src="${name}"]`),
    partsOf(version).find((name) => name.endsWith(".js")),
    { polling: 50 },
  );
  await meanOn(page)
    .filter({ hasText: /0\.\d{4}/ })
    .waitFor({ state: "attached" });
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const parts = loaded.map((url) => url.split("/").at(-1)).filter((name) => name.startsWith("page."));
  assert.deepEqual(parts.sort(), partsOf(version));
}

/** Resolves to the state in which the new worker ends. */
const checkForUpdate = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (!["activated", "redundant"].includes(installing.state)) {
      await new Promise((resolve) => installing.addEventListener("statechange", resolve));
    }
    return installing.state;
  });

async function visitVersionA(context) {
  const published = { version: a, adjust() {} };
  const server = await host(
    context,
    (...exchange) => published.adjust(...exchange),
    () => published.version,
  );
  const page = await newPage(context);
  await page.goto(server.url);
  await assertRunning(page);
  await keptOffline(page);
  return { published, server, page };
}

const fieldOf = (page) => page.locator('input[name="section.b"]');

async function editDesign(page) {
  await fieldOf(page).fill("20.25");
  await fieldOf(page).press("Enter");
  await page.waitForFunction(() => location.hash.includes("section.b=20.25"), null, { polling: 50 });
  await page.waitForFunction(() => JSON.stringify(localStorage).includes("20.25"), null, { polling: 50 });
}

test("the next visit moves to B by itself, whole and with the design, and B then works offline", async (context) => {
  assert.equal(new Set([...partsOf(a), ...partsOf(b)]).size, 6);
  const { published, server, page } = await visitVersionA(context);
  await editDesign(page);
  await page.goto("about:blank");

  published.version = b;
  await page.goto(server.url, { waitUntil: "commit" });
  await assertWhole(page, b);
  assert.match(await fieldOf(page).inputValue(), /^20\.25/);

  await server.close();
  await page.reload();
  await assertWhole(page, b);
});

test("a user at work is not interrupted, and old versions do not pile up", async (context) => {
  const { published, page } = await visitVersionA(context);
  await page.reload();
  await editDesign(page);
  for (published.version of [b, c]) assert.equal(await checkForUpdate(page), "activated");
  await assertWhole(page, a);
  assert.equal((await page.evaluate(() => caches.keys())).length, 2);

  await page.reload();
  await assertWhole(page, c);
  assert.match(await fieldOf(page).inputValue(), /^20\.25/);
});

const oldIndex = readFileSync(join(a, "index.html"));
for (const [fault, path, status, body] of [
  ["its WebAssembly is missing", /\.wasm$/, 404, ""],
  ["its WebAssembly is cut short", /\.wasm$/, 200, "\0asm"],
  ["its index.html is still the old one", /index\.html$/, 200, oldIndex],
]) {
  test(`A stays whole while ${fault}, and B follows once that is mended`, async (context) => {
    const { published, page } = await visitVersionA(context);
    published.version = b;
    published.adjust = (request, response) => path.test(request.url) && response.writeHead(status).end(body);
    assert.equal(await checkForUpdate(page), "redundant");
    await page.reload();
    await assertWhole(page, a);

    published.adjust = () => {};
    await page.reload({ waitUntil: "commit" });
    await assertWhole(page, b);
  });
}
