import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support.js";
import { countFrames, countOf, framesDrawnSoon, pixelsUnder } from "./picture.js";
import { PHONE, TABS, useSite } from "./visitor.js";

const visit = useSite();

test("presenter mode, from the link, is white and large even where the system is dark", async (t) => {
  const user = await visit(t, "presenter=1", { colorScheme: "dark" });
  const whiteShare = async () => {
    const pixels = await pixelsUnder(user, "tabs");
    return countOf(pixels, [255, 255, 255]) / (pixels.width * pixels.height);
  };
  const letterHeight = async () => (await user.twin("result.yield").boundingBox()).height;
  const large = await letterHeight();
  assert.ok((await whiteShare()) > 0.7);
  await user.press("menu.settings");
  await user.press("presenter");
  assert.ok(large >= 1.25 * (await letterHeight()));
  assert.ok((await whiteShare()) < 0.01);
});

test("the wave moves, can be paused and turned, and stays still for those who ask", async (t) => {
  const user = await visit(t, "tab=wave", { prepare: countFrames });
  assert.ok((await framesDrawnSoon(user)) > 0);
  await user.press("wave.play");
  assert.equal(await framesDrawnSoon(user), 0);
  const angle = async () => Number(await user.twin("wave.turn").getAttribute("aria-valuenow"));
  const before = await angle();
  const { x, y } = await user.pointOn("figure.wave");
  await user.page.mouse.move(x, y);
  await user.page.mouse.down();
  await user.page.mouse.move(x - 200, y, { steps: 4 });
  await user.page.mouse.up();
  await user.settle();
  assert.ok((await angle()) < before - 20);

  const still = await visit(t, "tab=wave", { prepare: countFrames, reducedMotion: "reduce" });
  assert.equal(await framesDrawnSoon(still), 0);
  assert.equal(await still.twin("wave.play").textContent(), "Play");
});

test("the lesson's seven steps each have a live design, and the user's own comes back after it", async (t) => {
  const user = await visit(t, "section.type=imbalance&section.phase=77", { ...PHONE, reducedMotion: "reduce" });
  await user.press("menu.lesson");
  const means = [];
  for (const [index, tab] of ["wave", "budget", "production", "orientation", "optimum", "ellipticity", "match"].entries()) {
    if (index > 0) await user.press("lesson.next");
    assert.match(await user.twin("lesson").textContent(), new RegExp(`Step ${index + 1} of 7`));
    assert.equal(await user.twin(`tab.${tab}`).getAttribute("aria-selected"), "true");
    means.push(await user.result("ellipticity.mean"));
    if (index === 5) assertNear(await user.number("classical.meanEllipticity"), Number(means[5]), 0.001, "the paper's mean");
  }
  assert.deepEqual(means.slice(0, 4), ["1.0000", "0.9872", "0.8985", "0.8985"]);
  assert.match(await user.sentence("band-phase"), /98\.2\d° with the ends, and 90° without/);
  await user.press("lesson.leave");
  assert.equal(await user.value("section.phase"), "77");
});

test("the formulas hold the user's numbers", async (t) => {
  const user = await visit(t, "tab=optimum");
  await user.press("formulas");
  await user.type("section.a", "27.2");
  assert.match(await user.twin("formulas.list").textContent(), /√\(\(1 \+ 1\.7\)\/2\) = 1\.162/);
});

test("the language comes from the browser, then from the switch, messages included", async (t) => {
  const user = await visit(t, "", { locale: "uk-UA" });
  assert.equal(await user.page.getAttribute("html", "lang"), "uk");
  await user.type("section.b", "15");
  const ukrainian = await user.alerts();
  assert.match(ukrainian, /15\sмм.*хвилі/);
  await user.press("menu.settings");
  await user.choose("language", "ru");
  assert.match(await user.alerts(), /15\sмм.*волны/);
  await user.page.reload();
  await user.settle();
  assert.equal(await user.page.getAttribute("html", "lang"), "ru");
});

test("no English is left on any tab in Russian", async (t) => {
  const user = await visit(t, "", { locale: "ru", reducedMotion: "reduce" });
  await user.press("formulas");
  for (const tab of TABS) {
    await user.press(`tab.${tab}`);
    const words = await user.twin("twins").evaluate((root) => root.textContent + [...root.querySelectorAll("*")].map((one) => one.ariaLabel ?? ""));
    assert.doesNotMatch(words, /[a-z]{6,}|\b(the|of|and|mean)\b/i, tab);
  }
});
