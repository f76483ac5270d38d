import assert from "node:assert/strict";
import { test } from "node:test";
import { countFrames, framesDrawnSoon } from "./picture.js";
import { DESKTOP, PHONE, useSite } from "./visitor.js";

const visit = useSite();

test("it draws no frames while idle or hidden", async (t) => {
  const user = await visit(t, "", { prepare: countFrames });
  assert.equal(await framesDrawnSoon(user), 0);
  await user.press("tab.wave");
  assert.ok((await framesDrawnSoon(user)) > 0);
  const setHidden = (value) =>
    user.page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await setHidden(true);
  assert.equal(await framesDrawnSoon(user), 0);
  await setHidden(false);
  assert.ok((await framesDrawnSoon(user)) > 0);
});

test("a lost WebGL context comes back with the picture and the design whole", async (t) => {
  const user = await visit(t, "section.type=imbalance&section.phase=80&tolerances.phase=3");
  const before = await user.page.screenshot();
  const make = (event, action) =>
    user.page.evaluate(
      ([event, action]) => {
        const canvas = document.querySelector("canvas");
        window.loser ??= canvas.getContext("webgl").getExtension("WEBGL_lose_context");
        window.loser[action]();
        return new Promise((resolve) => canvas.addEventListener(event, () => resolve(), { once: true }));
      },
      [event, action],
    );
  for (let time = 0; time < 2; time++) {
    await make("webglcontextlost", "loseContext");
    await user.settle();
    assert.ok(!before.equals(await user.page.screenshot()));
    await make("webglcontextrestored", "restoreContext");
    await user.settle();
    assert.ok(before.equals(await user.page.screenshot()));
  }
  assert.equal(await user.value("section.phase"), "80");
});

const FAULTS = {
  "needs WebGL": (page) => page.addInitScript("HTMLCanvasElement.prototype.getContext = () => null"),
  "WebAssembly with SIMD": (page) => page.addInitScript("WebAssembly.validate = () => false"),
  "needs WebAssembly": (page) => page.addInitScript("delete window.WebAssembly"),
  "did not load": (page) => page.route("**/*.wasm", (route) => route.abort()),
};
for (const [message, prepare] of Object.entries(FAULTS)) {
  test(`a plain message says "${message}"`, async (t) => {
    const user = await visit(t, "", { prepare, isRunning: false });
    assert.ok((await user.page.getByRole("alert").textContent()).includes(message));
  });
}

test("it shows progress while it loads", async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const prepare = (page) => page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  const user = await visit(t, "", { prepare, isRunning: false });
  await user.page.getByRole("progressbar", { name: "Loading…" }).waitFor();
  release();
  await user.settle();
  assert.equal(await user.page.getByRole("progressbar").count(), 0);
});

const KEYS = [..."0123456789-.,e/ m", "Backspace", "Tab", "Enter", "Escape", "ArrowRight", "ArrowDown", "End", "Home", "Control+z"];

for (const [name, screen, seed] of [["desktop", DESKTOP, 1], ["phone", PHONE, 2]]) {
  test(`a seeded storm of taps and keys on a ${name} raises no error`, async (t) => {
    let state = seed;
    const below = (count) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
    const prepare = (page) => page.on("filechooser", () => {}).addInitScript("window.print = () => {}");
    const user = await visit(t, "", { ...screen, prepare });
    await user.twin("notices").evaluate((link) => (link.inert = true));
    const controls = user.page.locator("#twins :is(button, input, select, [tabindex='0'])");
    for (let step = 0; step < 150; step++) {
      const { id, x, y, options } = await controls.evaluateAll((all, pick) => {
        const control = all[pick % all.length];
        control.scrollIntoView({ block: "center" });
        const { left, top, width, height } = control.getBoundingClientRect();
        return { id: control.id, x: left + width * ((pick % 89) / 89), y: top + height / 2, options: control.options?.length };
      }, below(1e6));
      if (options) await user.twin(id).selectOption({ index: below(options) });
      else await (screen.hasTouch ? user.page.touchscreen.tap(x, y) : user.page.mouse.click(x, y));
      for (let keys = options ? 0 : below(3); keys > 0; keys--) await user.page.keyboard.press(KEYS[below(KEYS.length)]);
      await user.frames(1);
      assert.doesNotMatch(await user.twin("twins").innerHTML(), /\bnan\b|\binf\b|undefined/i, `step ${step}, at ${id}`);
    }
    await user.press("tab.ellipticity");
    await user.press("reset");
    assert.equal(await user.result("ellipticity.mean"), "0.8985");
  });
}
