// deploy/nginx.conf in a real nginx.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { listen } from "../../web/api/command/server.js";
import { root, scratchFolder } from "../support.js";
import { assertRunning, keptOffline, newPage, site } from "./visit.js";

let url;
let nginx;

before(async () => {
  const vacancy = await listen(() => {}, 0);
  await vacancy.close();
  url = vacancy.url;

  const folder = scratchFolder();
  chmodSync(folder, 0o755); // Started by root, nginx reads as nobody.
  cpSync(site, join(folder, "site"), { recursive: true });
  const server = readFileSync(join(root, "deploy/nginx.conf"), "utf8")
    .replace("listen 80;", `listen ${new URL(url).host};`)
    .replace(/root \/.*;/, "root site;");
  assert.match(server, /listen 127\.0\.0\.1:/);
  const temporary = ["client_body", "fastcgi", "proxy", "scgi", "uwsgi"].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(" ")}\n${server} }`,
  );

  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  nginx = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {
    env,
    stdio: ["ignore", "ignore", "inherit"],
  });
  while (!(await fetch(url).catch(() => null))) {
    assert.equal(nginx.exitCode, null, "nginx has stopped");
    await pause(50);
  }
});

after(() => nginx.kill() && once(nginx, "exit"));

test("the page runs under nginx's policy, and is kept for use offline", async (context) => {
  const page = await newPage(context);
  const policy = (await page.goto(url)).headers()["content-security-policy"];
  assert.match(policy, /script-src 'self' 'wasm-unsafe-eval';/);
  await keptOffline(page);
  await assertRunning(page);
});

test("hashed files are compressed and cached for good, and the others are checked each time", async () => {
  const headersOf = async (name) => Object.fromEntries((await fetch(url + name)).headers);
  const wasm = await headersOf(readdirSync(site).find((name) => name.endsWith(".wasm")));
  assert.deepEqual([wasm["content-type"], wasm["content-encoding"]], ["application/wasm", "gzip"]);
  assert.match(wasm["cache-control"], /immutable/);
  for (const name of ["", "index.html", "worker.js", "manifest.json"]) {
    assert.equal((await headersOf(name))["cache-control"], "no-cache", name);
  }
  assert.equal((await headersOf("page.0123456789.js"))["cache-control"], undefined);
});
