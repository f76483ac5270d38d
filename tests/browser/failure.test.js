// Failures, injected into the browser's own functions that the page calls.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "./visitor.js";

const visit = useSite();
const DESIGN = "section.type=imbalance&section.phase=80&tolerances.phase=3";
const throwing = (name) => `void (${name} = () => { throw new Error("<b>injected</b>"); })`;

async function assertStopped(user, message = /stopped.*still in this page's link/) {
  await user.page.getByRole("alert").filter({ hasText: message }).waitFor();
  assert.equal(await user.page.locator("input:visible, canvas:visible, progress, #status b").count(), 0);
  // The tab still answers, whatever is done in it.
  await user.page.mouse.click(20, 20);
  await user.page.keyboard.press("Control+z");
  await user.page.setViewportSize({ width: 700, height: 500 });
  await user.frames();
}

test("a failure inside a frame ends in a message, and a reload has the last edit", async (t) => {
  const user = await visit(t, DESIGN);
  await user.field("section.phase").focus();
  await user.settle();
  await user.page.evaluate(() => {
    addEventListener("input", () => (WebGLRenderingContext.prototype.drawElements = null), { capture: true });
  });
  await user.field("section.phase").fill("77");
  await assertStopped(user);
  await user.page.waitForURL(/section\.phase=77/);
  await user.page.reload();
  await user.settle();
  assert.equal(await user.value("section.phase"), "77");
});

test("a failure inside an event is told in the page's language, and another design can be opened", async (t) => {
  const user = await visit(t, `${DESIGN}&lang=uk`);
  await user.press("menu.export");
  await user.page.evaluate(throwing("URL.createObjectURL"));
  await user.twin("file.save").click();
  await assertStopped(user, /зупинився/);
  assert.match(user.page.url(), /section\.phase=80/);
  await Promise.all([user.page.waitForEvent("load"), user.page.locator("#status a").click()]);
  await user.settle();
  assert.equal(await user.value("section.b"), "18,93");
});

for (const name of ["WebAssembly.instantiate", "window.FontFace", "window.matchMedia", "WebGLRenderingContext.prototype.createProgram"]) {
  test(`a failure of ${name} at the start ends in the same message`, async (t) => {
    const user = await visit(t, DESIGN, { prepare: (page) => page.addInitScript(throwing(name)), isRunning: false });
    await assertStopped(user);
    assert.match(user.page.url(), /section\.phase=80/);
  });
}

test("a design from the last visit is in the link when the first frame fails", async (t) => {
  const script = `localStorage["phasing-section.design"] = "${DESIGN}"; ${throwing("WebGLRenderingContext.prototype.createProgram")}`;
  const user = await visit(t, "", { prepare: (page) => page.addInitScript(script), isRunning: false });
  await assertStopped(user);
  assert.match(user.page.url(), /section\.phase=80/);
});

test("a script that never arrives leaves a message too", async (t) => {
  const user = await visit(t, "", { prepare: (page) => page.route("**/*.js", (route) => route.abort()), isRunning: false });
  await user.page.getByText("has not started").waitFor();
});

test("a PNG that the browser cannot make is told of, and the page goes on", async (t) => {
  const user = await visit(t, DESIGN);
  await user.press("menu.export");
  await user.page.evaluate(throwing("HTMLCanvasElement.prototype.toBlob"));
  await user.twin("export.1.png").click();
  await user.page.getByText("could not make the PNG").waitFor();
  assert.equal(await user.value("section.phase"), "80");
});

test("the keys work without the functions that the oldest supported browsers lack", async (t) => {
  const prepare = (page) => page.addInitScript("delete Array.prototype.findLast; delete Array.prototype.at");
  const user = await visit(t, "", { prepare });
  await user.twin("tab.ellipticity").focus();
  await user.key("ArrowLeft");
  assert.equal(await user.twin("tab.wave").getAttribute("aria-selected"), "true");
  await user.key("Home");
  await user.openExample("septum");
  assert.equal(await user.value("section.phase"), "87");
});

test("a browser that multiplies SIMD lanes wrongly is told so, and shows no number", async (t) => {
  // Every f32x4.mul becomes an f32x4.add.
  const miscompile = (page) =>
    page.route("**/*.wasm", async (route) => {
      const bytes = (await (await route.fetch()).body()).toString("latin1");
      await route.fulfill({ body: Buffer.from(bytes.replaceAll("\xfd\xe6\x01", "\xfd\xe4\x01"), "latin1") });
    });
  const user = await visit(t, DESIGN, { prepare: miscompile, isRunning: false });
  await assertStopped(user, /known answer wrong/);
  assert.equal(await user.page.locator("output").count(), 0);
});
