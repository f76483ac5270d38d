import assert from "node:assert/strict";
import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { urlsOf } from "../../web/api/command/server.js";
import { command, root, run, scratchFolder, startServer } from "../support.js";
import { assertRunning, host, newPage } from "./visit.js";

test("deploy/serve prints an address at which the calculator runs, and serves nothing else", async (context) => {
  const { url, close } = await startServer(join(root, "deploy/serve"), ["--port", "0"], { cwd: scratchFolder() });
  context.after(close);
  const page = await newPage(context);
  await page.goto(url);
  await assertRunning(page);

  // fetch would tidy these paths before it sent them.
  for (const path of ["/../phasing.html", "/%2e%2e/phasing.html", "/..\\phasing.html", "/%", "/missing.js"]) {
    const [response] = await once(get(url, { path }), "response");
    assert.equal(response.resume().statusCode, 404, path);
  }
  assert.equal((await fetch(url, { method: "POST" })).status, 405);
});

test("a port that is taken is named", async (context) => {
  const { port } = new URL((await host(context)).url);
  const { status, stderr } = run(command, ["serve", "--port", port]);
  assert.deepEqual([status, stderr], [1, `phasing-section: Cannot listen on port ${port}: it is in use.\n`]);
});

test("--host names the address to listen on", async (context) => {
  const { url, close } = await startServer(command, ["serve", "--host", "127.0.0.1", "--port", "0"]);
  context.after(close);
  assert.equal((await fetch(url)).status, 200);
});

test("a server on every address prints those that a room can reach", () => {
  const interfaces = {
    lo: [{ address: "127.0.0.1", family: "IPv4", internal: true }],
    wifi: [{ address: "192.0.2.7", family: "IPv4", internal: false }, { address: "fe80::1", family: "IPv6", internal: false }],
  };
  assert.deepEqual(urlsOf("0.0.0.0", 80, interfaces), ["http://192.0.2.7:80/"]);
  assert.deepEqual(urlsOf("0.0.0.0", 80, { lo: interfaces.lo }), ["http://127.0.0.1:80/"]);
  assert.deepEqual(urlsOf("::1", 80, interfaces), ["http://[::1]:80/"]);
});
