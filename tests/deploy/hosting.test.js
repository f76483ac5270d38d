// The built site on hosts of every kind.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { dist, launchOptions } from "../browser/harness.js";
import { paperDesign, scratchFolder } from "../support.js";
import { assertRunning, assertWorking, host, keptOffline, newPage, site } from "./visit.js";

const files = readdirSync(site).map((name) => ({ name, content: readFileSync(join(site, name)) }));

const pageWith = (html) => (request, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html);
const NO_ICON = '<link rel="icon" href="data:,">';

test("the whole site is at most 550 KB gzipped", (context) => {
  const size = files.reduce((sum, { content }) => sum + gzipSync(content, { level: 9 }).length, 0);
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= 550_000, `It is ${size} bytes.`);
});

test("every name but those that others link to carries the hash of its content", () => {
  const hashOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);
  const fixed = files.filter(({ name, content }) => !name.includes(hashOf(content))).map(({ name }) => name);
  assert.deepEqual(fixed, ["index.html", "manifest.json", "notices.txt", "worker.js"]);
});

test("under a sub-path it asks for nothing outside it, and works offline after one visit", async (context) => {
  const outside = [];
  const server = await host(context, (request) => {
    if (!request.url.startsWith("/~lab/tools/")) outside.push(request.url);
    request.url = request.url.replace("/~lab/tools", "");
  });
  const home = `${server.url}~lab/tools/`;
  const page = await newPage(context);
  page.context().on("request", (request) => request.url().startsWith(home) || outside.push(request.url()));
  await page.goto(home);
  await assertRunning(page);
  await keptOffline(page);
  assert.deepEqual(outside, []);

  await server.close();
  for (const address of [`${home}?from=mail`, `${home}index.html`, home]) {
    await page.goto(address);
    await assertRunning(page);
  }
  assert.match(await page.evaluate(async () => (await fetch("notices.txt")).text()), /Dear ImGui[^]*Inter/);
});

test("it works offline from a host that redirects index.html to the folder", async (context) => {
  const server = await host(context, (request, response) => {
    if (request.url === "/index.html") response.writeHead(308, { Location: "/" }).end();
  });
  const page = await newPage(context);
  await page.goto(server.url);
  await keptOffline(page);
  await server.close();
  await page.reload();
  await assertRunning(page);
});

test("it runs with a wrong MIME type for WebAssembly", async (context) => {
  let wasAsked = false;
  const server = await host(context, (request, response) => {
    if (!request.url.endsWith(".wasm")) return;
    wasAsked = true;
    response.writeHead(200, { "Content-Type": "text/plain" }).end(readFileSync(join(site, request.url)));
  });
  const page = await newPage(context);
  await page.goto(server.url);
  await assertRunning(page);
  assert.ok(wasAsked);
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`it runs in another site's <iframe ${sandbox}>`, async (context) => {
    const inner = await host(
      context,
      (_, response) => sandbox && response.setHeader("Access-Control-Allow-Origin", "*"),
    );
    const outer = await host(
      context,
      pageWith(`${NO_ICON}<iframe ${sandbox} src="${inner.url}" width=1000 height=650>`),
    );
    const page = await newPage(context);
    await page.goto(outer.url);
    await assertWorking(page, page.frameLocator("iframe"));
  });
}

test("its own policy forbids inline script and eval", async (context) => {
  const page = await newPage(context);
  await page.goto((await host(context)).url);
  await assertRunning(page);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  assert.match(policy, /default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
  const hasRun = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.hasRun = true" }));
    return "hasRun" in window;
  });
  assert.equal(hasRun, false);
});

test("Chromium can install it as an app", async (context) => {
  // It installs nothing from a private window.
  const profile = await chromium.launchPersistentContext(scratchFolder(), launchOptions());
  context.after(() => profile.close());
  const page = await profile.newPage();
  await page.goto((await host(context)).url);
  await keptOffline(page);
  const session = await profile.newCDPSession(page);
  assert.deepEqual((await session.send("Page.getAppManifest")).errors, []);
  assert.deepEqual(await session.send("Page.getInstallabilityErrors"), { installabilityErrors: [] });
});

test("the single file runs alone from a disk, and carries the notices", async (context) => {
  const file = join(scratchFolder(), "фазирующая секция.html");
  copyFileSync(join(dist, "phasing.html"), file);
  const page = await newPage(context);
  const requests = [];
  page.on("request", (request) => request.url().startsWith("data:") || requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await assertWorking(page);
  assert.deepEqual(requests, [pathToFileURL(file).href]);

  const download = page.waitForEvent("download");
  await page.locator('a[download="notices.txt"]').evaluate((link) => link.click());
  assert.match(readFileSync(await (await download).path(), "utf8"), /Dear ImGui[^]*Inter/);
});

test("dist/phasing.mjs works in a page and in its worker, with no eval", async (context) => {
  const analysis = `(await (await import("/phasing.mjs")).load()).analyze(${JSON.stringify(paperDesign())})`;
  const server = await host(
    context,
    (request, response) => {
      response.setHeader("Content-Security-Policy", "script-src 'self' 'wasm-unsafe-eval'");
      if (request.url === "/") pageWith(`${NO_ICON}<script type="module" src="user.js"></script>`)(request, response);
      if (request.url !== "/user.js") return;
      response.writeHead(200, { "Content-Type": "text/javascript" }).end(`
        const mean = ${analysis}.ellipticity.mean.toFixed(4);
        if (!self.document) postMessage(mean);
        else new Worker("user.js", { type: "module" }).onmessage = ({ data }) => document.body.append(mean, " ", data);`);
    },
    () => dist,
  );
  const page = await newPage(context);
  await page.goto(server.url);
  await page.getByText("0.8985 0.8985").waitFor();
  assert.deepEqual(page.faults, []);
});
