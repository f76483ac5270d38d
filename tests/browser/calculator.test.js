// The main job. Expected values are those of the independent model in tests/reference, rounded.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support.js";
import { ACCENT, countOf, pixelsUnder } from "./picture.js";
import { useSite } from "./visitor.js";

const visit = useSite();

test("it opens on the paper's example, solved and drawn", async (t) => {
  const user = await visit(t);
  assert.equal(await user.result("ellipticity.mean"), "0.8985");
  assert.equal(await user.result("classical.meanEllipticity"), "0.9907");
  assert.equal(await user.result("yield"), "60.3%");
  assert.equal(await user.number("axialRatio.p95"), 2.32);
  assert.match(await user.twin("headline").textContent(), /it is a cone/);
  assert.match(await user.twin("design").textContent(), /α\s=\s1\.800.*β\s=\s1\.183.*ζ\s=\s0\.84/s);
  assert.deepEqual((await user.page.getByRole("tab").allTextContents()).slice(0, 3), ["Ellipticity", "Orientation", "Optimum"]);
  assert.ok(countOf(await pixelsUnder(user, "result.ellipticity.mean"), ACCENT) > 300);
});

test("with no angle tolerance the mean is 0.9872, and the tilt moves to the diagonals", async (t) => {
  const user = await visit(t, "tab=orientation");
  assert.match(await user.sentence("tilt"), /two crossed axes, at 0° and 90°, because the angle error/);
  assert.match(await user.sentence("ellipses"), /right-hand/);
  await user.type("tolerances.inputAngle", "0");
  assert.equal(await user.result("ellipticity.mean"), "0.9872");
  assert.match(await user.sentence("tilt"), /at 45° and −45°, because the phase error/);
  await user.type("tolerances.inputAngle", "1.206");
  assert.match(await user.sentence("tilt"), /equally likely/);
  await user.type("inputAngle", "-30");
  assert.match(await user.sentence("tilt"), /one axis/);
  assert.match(await user.sentence("ellipses"), /left-hand/);
});

test("a bad value stays in its field with its message, over the last good result, dimmed", async (t) => {
  const user = await visit(t);
  await user.type("section.b", "15");
  await user.field("section.b").blur();
  await user.settle();
  assert.match(await user.alerts(), /15 mm is at or below cutoff.*more than 16 mm/);
  assert.equal(await user.value("section.b"), "15");
  assert.equal(await user.field("section.b").getAttribute("aria-invalid"), "true");
  assert.equal(await user.result("ellipticity.mean"), "0.8985");
  assert.equal(countOf(await pixelsUnder(user, "result.ellipticity.mean"), ACCENT), 0);
  await user.press("reset");
  assert.equal(await user.alerts(), "");
  assert.equal(await user.value("section.b"), "18.93");
});

test("what a user types stays text", async (t) => {
  const user = await visit(t);
  const text = '<img src=x>"\\{0}%s';
  await user.type("section.a", text);
  assert.ok((await user.alerts()).includes(text));
  assert.equal(await user.page.locator("img").count(), 0);
  await user.page.waitForURL(/img/);
  await user.page.reload();
  await user.settle();
  assert.equal(await user.value("section.a"), text);
  assert.equal(await user.result("ellipticity.mean"), "—");
});

test("a field takes units, shows how it understood them, and can show inches", async (t) => {
  const user = await visit(t);
  await user.field("section.a").selectText();
  await user.page.keyboard.type("2,88 СМ", { delay: 20 });
  await user.settle();
  assert.equal(await user.value("section.a"), "2,88 СМ");
  assert.match(await user.field("section.a").getAttribute("aria-description"), /^= 28\.8\smm$/);
  await user.choose("source", "frequency");
  assertNear(parseFloat(await user.value("frequency")), 299.792458 / 32, 1e-4);
  await user.press("menu.settings");
  await user.choose("units", "in");
  assertNear(Number(await user.value("section.b")), 18.93 / 25.4, 1e-5);
  await user.type("section.a", "1.133858");
  assert.equal(await user.result("ellipticity.mean"), "0.8985");
  await user.type("frequency", "9,368 MHz");
  assert.match(await user.alerts(), /9\.368.*9368|9368.*9\.368/);
});

test("the distribution, the coverage factor and the limit each reach the result", async (t) => {
  const user = await visit(t, "section.type=imbalance&section.phase=90&tolerances.inputAngle=10");
  // With the angle error alone, a part passes while tan(45° − |error|) is within the limit.
  const widest = (limit) => 45 - (Math.atan(10 ** (-limit / 20)) * 180) / Math.PI;
  await user.type("coverage", String(19.6 / widest(1)));
  assert.equal(await user.result("yield"), "95.0%");
  await user.choose("distribution", "uniform");
  await user.type("axialRatioLimit", "2");
  assertNear(await user.number("yield"), 10 * widest(2), 0.051);
});

test("dragging a slider changes the design as one step of the history", async (t) => {
  const user = await visit(t);
  const from = await user.pointOn("slider.tolerances.inputAngle");
  await user.page.mouse.move(from.x, from.y);
  await user.page.mouse.down();
  await user.page.mouse.move(from.x - 200, from.y + 40, { steps: 8 });
  await user.page.mouse.up();
  await user.settle();
  assert.equal(await user.value("tolerances.inputAngle"), "0");
  assert.equal(await user.result("ellipticity.mean"), "0.9872");
  await user.press("undo");
  assert.equal(await user.value("tolerances.inputAngle"), "10");
});

test("a higher mode is warned of, and the optimum is one press away", async (t) => {
  const user = await visit(t);
  await user.type("section.b", "21");
  assert.match(await user.twin("headline").textContent(), /H11/);
  await user.press("optimum.use");
  assertNear(Number(await user.value("section.b")), 16 * Math.sqrt(1.4), 0.005);
  assert.doesNotMatch(await user.twin("headline").textContent(), /H11/);
});

test("picking a point on the paper's Figure 1 offers that design", async (t) => {
  const user = await visit(t, "tab=optimum");
  assert.match(await user.sentence("optimal-beta"), /β is 1\.183/);
  assert.match(await user.sentence("optimal-zeta"), /26\.94\smm/);
  const { x, y } = await user.pointOn("figure.optimal-beta", 0.4);
  await user.page.mouse.click(x, y);
  await user.settle();
  await user.press("apply.picked");
  const [alpha, beta] = [(await user.value("section.a")) / 16, (await user.value("section.b")) / 16];
  assertNear(alpha, 1.47, 0.1);
  assertNear(beta, Math.sqrt((1 + alpha) / 2), 1e-3);
});
