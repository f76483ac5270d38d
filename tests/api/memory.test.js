import assert from "node:assert/strict";
import { test } from "node:test";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { DesignError, load } from "phasing-section";
import { CALLS, paperDesign } from "../support.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

test("memory is flat over 100,000 calls, refused ones included", async (context) => {
  const instantiate = context.mock.method(WebAssembly, "instantiate");
  const phasing = await load();
  const { instance } = await instantiate.mock.calls[0].result;
  const memory = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory);

  // The highest byte ever written shows a leak long before the memory has to grow.
  function inUse() {
    collectGarbage();
    return { wasm: new Uint8Array(memory.buffer).findLastIndex(Boolean), script: process.memoryUsage().heapUsed };
  }

  const design = paperDesign();
  const light = paperDesign({ tolerances: { inputAngle: "1°30'" } });
  const belowCutoff = paperDesign({ section: { ...design.section, b: "15 mm" } });
  const calls = Object.entries(CALLS);

  // 5,000 calls: each once in full, and then cheap ones and refusals.
  function round() {
    for (const [name, options] of calls) phasing[name](design, options);
    for (let turn = 0; turn < 998; turn++) {
      const [name, options] = calls[turn % calls.length];
      phasing.analyze(light);
      phasing.trim(design, CALLS.trim);
      phasing.isoTolerances(design);
      assert.throws(() => phasing[name](belowCutoff, options), DesignError);
      assert.throws(() => phasing[name](design, { ...options, "an option that no call has": "text" }), DesignError);
    }
  }

  round();
  round();
  const before = inUse();
  for (let count = 0; count < 20; count++) round();
  const after = inUse();
  context.diagnostic(
    `WebAssembly grew by ${after.wasm - before.wasm} bytes, script by ${after.script - before.script}`,
  );
  assert.ok(after.wasm - before.wasm < 32768);
  assert.ok(after.script - before.script < 1e6);
});
