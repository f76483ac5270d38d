import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support.js";
import { PHONE, useSite } from "./visitor.js";

const visit = useSite();
const textOf = (user, id) => user.twin(id).textContent();
const PAPER = "section.type=rectangular&section.a=28.8&section.b=18.93&wavelength=32";

test("the page opens matched, says what the ends would do, and one press includes them", async (t) => {
  const user = await visit(t, "", PHONE);
  assert.equal(await user.result("ellipticity.mean"), "0.8985");
  assert.match(await textOf(user, "model.line"), /^Matched model.*98\.2°.*1\.31\sdB/);
  assert.equal(await user.field("section.feed").count(), 0);
  assert.equal(await user.twin("figure.side-view.0").count(), 0);
  await user.press("model.switch");
  assert.match(await textOf(user, "model.line"), /^Full-wave model/);
  assert.match(await textOf(user, "footer"), /Full-wave model/);
  assert.match(await user.field("section.length").getAttribute("aria-description"), /23\.729/);
  assert.match(await user.sentence("side-view.0"), /Side view\. To scale/);
  assert.match(user.page.url(), /model=full-wave/);
  await user.press("model.switch");
  assert.equal(await user.result("ellipticity.mean"), "0.8985");
});

test("a new design starts in full-wave where its type has it", async (t) => {
  const user = await visit(t, "section.type=imbalance&section.phase=90");
  for (const [type, model] of [["rectangular", "Full-wave"], ["plate", "Matched"], ["iris", "Full-wave"]]) {
    await user.choose("section.type", type);
    assert.ok((await textOf(user, "model.line")).startsWith(model), type);
  }
  const plate = await visit(t, "section.type=imbalance&section.phase=90&model=full-wave");
  assert.match(await textOf(plate, "headline"), /stays matched/);
});

test("feeds, walls and mismatch unfold, take effect, and stay open for a mistake", async (t) => {
  const user = await visit(t, `${PAPER}&section.length=26.931&model=full-wave`);
  await user.press("surroundings");
  assert.equal(await user.value("section.feed"), "23.865");
  await user.type("section.feed", "28.8");
  assert.match(await textOf(user, "headline"), /lag of 117\.8°/);
  await user.choose("model", "matched");
  await user.type("mismatch.load", "20");
  await user.type("mismatch.crossPort", "0");
  assertNear(await user.number("axialRatio.p95"), 1.743, 0.006);
  await user.choose("walls.metal", "brass");
  assert.match(await textOf(user, "footer"), /walls have loss/);
  await user.type("walls", "wood");
  await user.press("surroundings");
  assert.match(await user.alerts(), /known metal/);
  assert.equal(await user.value("walls"), "wood");
});

test("a length that cannot be solved is an error on its field, and the last results stay", async (t) => {
  const user = await visit(t, `${PAPER}&section.length=auto&model=full-wave&tolerances.inputAngle=10`);
  const before = await user.result("ellipticity.mean");
  await user.type("section.taper", "60");
  assert.match(await user.alerts(), /The ends alone give/);
  assert.equal(await user.field("section.length").getAttribute("aria-invalid"), "true");
  assert.equal(await user.result("ellipticity.mean"), before);
  await user.type("section.taper", "");
  assert.equal(await user.alerts(), "");
});

test("a slider gives drafts in full-wave before it is let go", async (t) => {
  const user = await visit(t, `${PAPER}&section.length=23.73&model=full-wave&tolerances.b=0.08`);
  const before = await user.number("ellipticity.mean");
  const { x, y } = await user.pointOn("slider.section.length");
  await user.page.mouse.move(x, y);
  await user.page.mouse.down();
  await user.page.mouse.move(x + 50, y, { steps: 5 });
  await user.page.waitForFunction(
    (before) => parseFloat(document.querySelector('output[name="ellipticity.mean"]').textContent) < before - 0.05,
    before,
  );
  await user.page.mouse.up();
  await user.settle();
  assert.equal(await user.alerts(), "");
});

test("irises are a table that stays symmetric until that is switched off", async (t) => {
  const user = await visit(t);
  await user.openExample("ku-irises");
  await user.type("section.heights.1", "2.7");
  await user.type("section.gaps.4", "6");
  assert.deepEqual([await user.value("section.heights.4"), await user.value("section.gaps.0")], ["2.7", "6"]);
  await user.press("section.symmetric");
  await user.type("section.heights.0", "12");
  assert.equal(await user.value("section.heights.5"), "1.484");
  assert.match(await user.alerts(), /outside the range/);
  await user.type("section.heights.0", "1.5");
  await user.press("section.symmetric");
  assert.equal(await user.value("section.heights.5"), "1.5");
  await user.choose("section.irises", "3");
  assert.deepEqual([await user.value("section.heights.2"), await user.field("section.gaps.2").count()], ["1.5", 0]);
});

test("designing irises shows its progress, can be stopped, and meets the band", async (t) => {
  const user = await visit(t);
  await user.openExample("ku-irises");
  await user.choose("section.irises", "24");
  await user.twin("irises.design").click();
  await user.page.locator('[id="irises.progress"]:not([aria-valuenow="0"])').waitFor({ state: "attached" });
  assert.equal(await textOf(user, "irises.design"), "Stop");
  await user.press("irises.design");
  assert.deepEqual([await user.twin("irises.progress").count(), await user.value("section.a")], [0, "21.82"]);

  await user.choose("section.irises", "6");
  await user.type("section.a", "23");
  await user.press("irises.design");
  const [, axialRatio, returnLoss] = /at most ([\d.]+).*at least ([\d.]+)/.exec(await textOf(user, "irises.outcome"));
  assert.ok(axialRatio <= 0.25 && returnLoss >= 35, `${axialRatio} dB, ${returnLoss} dB`);
  assert.equal(await user.value("section.a"), await user.value("section.b"));
});

test("the Match tab has its four figures with envelopes, and saves Touchstone", async (t) => {
  const user = await visit(t, `${PAPER}&section.length=26.931&model=full-wave&tolerances.length=0.5&tab=match`);
  assert.match(await user.sentence("band-phase"), /98\.21° with the ends, and 90° without/);
  for (const figure of ["return-loss", "isolation", "insertion-loss"]) assert.match(await user.sentence(figure), /\d\sdB/);
  const file = String(await user.download("match.save"));
  assert.match(file, /^! phasing-section, full-wave model/);
  assert.equal(file.split("\n").filter((line) => /^\d/.test(line)).length, 101);

  // After the two drawings comes the return loss.
  await user.press("menu.export");
  assert.match(String(await user.download("export.2.csv")), /E along x, 5%.*Full-wave model/);
  assert.match(String(await user.download("export.2.svg")), /Full-wave/);
});

test("with ends, the optimum and the trim give the true lengths", async (t) => {
  const user = await visit(t, `${PAPER}&section.length=26.931&model=full-wave&tolerances.b=0.08&tab=trim`);
  await user.type("trim.phase", "98.207");
  assert.match(await user.sentence("trim"), /length of 23\.73/);
  await user.press("optimum.use");
  assert.match(await textOf(user, "headline"), /lag of 90°/);
});
