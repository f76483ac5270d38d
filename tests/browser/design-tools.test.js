import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support.js";
import { useSite } from "./visitor.js";

const visit = useSite();

test("the three optima stand side by side, and each can be applied", async (t) => {
  const user = await visit(t, "tab=optimum");
  assert.equal(await user.number("classical.b"), 18.93);
  assert.equal(await user.number("classical.phaseSd"), 0.928);
  assert.equal(await user.number("best.phaseSd"), 0.774);
  for (const [name, side] of Object.entries({ best: 21.56, singleMode: 19.24 })) {
    await user.press(`apply.${name}`);
    assertNear(Number(await user.value("section.b")), side, 0.01);
    assert.equal(/H11/.test(await user.twin("headline").textContent()), name === "best");
  }
  assert.match(await user.sentence("phase-spread"), /least near 21\.[56]\smm/);
  const { x, y } = await user.pointOn("figure.phase-spread-map", 0.8, 0.6);
  await user.page.mouse.click(x, y);
  await user.settle();
  assert.ok((await user.number("picked.a")) > (await user.number("picked.b")));
});

test("the budget names the worst tolerance, and the allowed ones give the target yield", async (t) => {
  const user = await visit(t, "tab=budget");
  // 4σφ² / (4σφ² + σψ²), with σφ = 10°/2.6 and σψ = 0.9277°.
  assert.match(await user.sentence("budget"), /“Input angle” makes 98\.6%/);
  await user.choose("allow.tolerance", "tolerances.a");
  assert.match(await user.sentence("allowance"), /Input angle/i);
  assert.equal(await user.twin("allow.apply").getAttribute("aria-disabled"), "true");
  for (const [tolerance, target] of [["tolerances.inputAngle", 95], ["all", 99]]) {
    await user.choose("allow.tolerance", tolerance);
    await user.type("allow.yield", String(target));
    await user.press("allow.apply");
    assertNear(await user.number("yield"), target + 0.05, 0.1);
  }
  await user.type("allow.yield", "101");
  assert.match(await user.alerts(), /below 100%/);
  await user.choose("iso", "coarse");
  assert.equal(await user.value("tolerances.b"), "0.5");
});

test("small reject rates are in ppm, and below what can be resolved they are a bound", async (t) => {
  // The limit of 1 dB is 3.2909° of input angle, which is 4σ here: 63 ppm.
  const user = await visit(t, "section.type=imbalance&section.phase=90&tolerances.inputAngle=3.2909&coverage=4");
  assert.match(await user.twin("headline").textContent(), /Rejects: 63\sppm/);
  await user.type("coverage", "9");
  assert.match(await user.twin("headline").textContent(), /Rejects: <\s0\.0\d+\sppm/);
});

test("the band tab gives the bandwidth, and making it wideband widens it", async (t) => {
  const user = await visit(t, "tab=band");
  // Where (12) gives 90° ± 6.58°, which is an axial ratio of 1 dB.
  assert.match(await user.sentence("band"), /from 9\.09\d\sGHz to 9\.70\d\sGHz/);
  await user.type("band.from", "9.2");
  await user.type("band.to", "9.45");
  const whole = parseFloat(/([\d.]+)% of the parts pass/.exec(await user.sentence("band-yield"))[1]);
  assert.ok(whole > 10 && whole < (await user.number("yield")));
  await user.press("wideband");
  assert.equal(await user.page.locator("select[name='section.type']").inputValue(), "cascade");
  const [, before, after] = /went from ([\d.]+)\sdB to ([\d.]+)/.exec(await user.twin("band.tools").textContent());
  assert.ok(after < before / 5, `${before} dB, then ${after} dB`);
  assert.match(await user.sentence("band"), /The pinned one is within its limit from 9\.09/);
});

test("a sweep runs over any number, and refuses a bad range by name", async (t) => {
  const user = await visit(t, "tab=sweep");
  await user.choose("sweep.parameter", "tolerances.inputAngle");
  await user.type("sweep.to", "10");
  assert.match(await user.sentence("sweep"), /least is 0\.8985, at 10°, and the greatest is 0\.9872, at 0°/);
  await user.type("sweep.points", "1e9");
  assert.equal(await user.field("sweep.points").getAttribute("aria-invalid"), "true");
});

test("a measurement gives the length to cut or add", async (t) => {
  const user = await visit(t, "tab=trim");
  // The phase is proportional to the length, which is 26.931 mm.
  await user.type("trim.phase", "100");
  assert.match(await user.sentence("trim"), /Cut 2\.69\smm/);
  await user.choose("trim.measured", "ellipse");
  await user.type("trim.axialRatio", String(-20 * Math.log10(Math.tan((40 * Math.PI) / 180))));
  await user.type("trim.tilt", "45");
  assert.match(await user.sentence("trim"), /Add 3\.37\smm/);
});

test("a production run settles on the exact mean, and a long one takes input and can be stopped", async (t) => {
  const user = await visit(t, "tab=production", { reducedMotion: "reduce" });
  const [, mean, error] = /mean is ([\d.]+) ± ([\d.]+)/.exec(await user.sentence("running-mean"));
  assertNear(Number(mean), 0.89855, 4 * error);
  await user.field("production.parts").fill("1e9");
  await user.field("tolerances.inputAngle").fill("0");
  await user.page.locator("output", { hasText: "0.9872" }).waitFor();
  await user.frames(5);
  await user.press("production.run");
  const made = () => user.twin("production.progress").getAttribute("aria-valuenow");
  const stoppedAt = await made();
  await user.frames(5);
  assert.equal(await made(), stoppedAt);
  assert.ok(stoppedAt > 0 && stoppedAt < 1e9);
});
