import assert from "node:assert/strict";
import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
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
