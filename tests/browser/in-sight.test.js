// What you change and what it changes are in sight together.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SCREENS, TABS, useSite } from "./visitor.js";

const visit = useSite();
const FIRST_FIGURE = "#tabpanel [role=img]";
const IRISES = "section.type=iris&section.a=21.3&section.b=21.3&section.thickness=1.5&section.heights.0=3&section.heights.1=3&section.gaps.0=6.6&frequency=11.7&tolerances.heights=0.03";

/** Whole within the window, and under nothing that stays on top. */
async function assertInSight(user, selector, where) {
  const fault = await user.page.locator(selector).first().evaluate((element) => {
    const { left, top, right, bottom, height } = element.getBoundingClientRect();
    if (!(height > 0) || top < -0.5 || bottom > innerHeight + 0.5 || left < 0 || right > innerWidth) return `lies from ${top} to ${bottom}`;
    const covers = [top + 2, bottom - 2].map((y) => document.elementFromPoint((left + right) / 2, y)?.closest("[data-raised]"));
    return covers.find((cover) => cover && !cover.contains(element))?.id ?? "";
  });
  assert.equal(fault, "", `${where}: ${selector}`);
}

async function assertFigureInSight(user, where) {
  await assertInSight(user, FIRST_FIGURE, where);
  assert.ok((await user.page.locator(FIRST_FIGURE).first().boundingBox()).height >= 140, `${where}: the figure is too low to read`);
}

async function focusEach(user, selector, where) {
  const ids = await user.page.locator(selector).evaluateAll((all) => all.map(({ id }) => id));
  assert.ok(ids.length > 0, where);
  await user.page.evaluate(() => document.activeElement.blur());
  // Down the page and back up, since a browser scrolls differently each way.
  for (const id of [...ids, ids[0]]) {
    await user.twin(id).focus();
    await user.frames(3);
    await assertInSight(user, `[id="${id}"]`, where);
    await assertFigureInSight(user, `${where}, ${id}`);
  }
}

for (const [name, screen] of Object.entries(SCREENS)) {
  const mode = name === "projector" ? "presenter=1&" : "";
  const options = { ...screen, reducedMotion: "reduce" };

  test(`on a ${name} every tab's link shows its answer and its figure, which every slider keeps in sight`, async (t) => {
    const user = await visit(t, `${mode}tab=wave`, options);
    await assertFigureInSight(user, "the first link");
    for (const tab of TABS) {
      await user.follow(`${mode}tab=${tab}`);
      assert.match(await user.twin("answer").textContent(), /\d/, tab);
      await assertInSight(user, "#answer", tab);
      await assertFigureInSight(user, tab);
      await focusEach(user, "[role=slider]", tab);
    }
  });

  test(`on a ${name} a lesson's link shows its text, its figure and its controls, in Russian too`, async (t) => {
    const user = await visit(t, `${mode}lesson=7`, options);
    await assertInSight(user, "#lesson", "the first link");
    for (const lang of ["en", "ru"]) {
      for (let step = 1; step <= 7; step++) {
        await user.follow(`${mode}lang=${lang}&lesson=${step}`);
        await assertInSight(user, "#lesson", `step ${step} in ${lang}`);
        await assertFigureInSight(user, `step ${step} in ${lang}`);
        await focusEach(user, "[id^='lesson.slider']", `step ${step} in ${lang}`);
      }
    }
  });

  test(`on a ${name} a design with warnings still opens on its figure`, async (t) => {
    const user = await visit(t, `${mode}lang=ru&${IRISES}&coverage=95&tolerances.a=%2B0.2/-0&tab=match`, options);
    await user.frames(3);
    await assertFigureInSight(user, "the link");
    await focusEach(user, "[id='slider.inputAngle']", "a slider");
  });
}

test("a phone on its side has the figure beside the controls", async (t) => {
  const user = await visit(t, "tab=band", { ...SCREENS.phone, viewport: { width: 740, height: 360 } });
  await user.frames(3);
  await assertFigureInSight(user, "the link");
  await focusEach(user, "[role=slider]", "a slider");
});

test("a lesson's controls do what its text asks", async (t) => {
  const user = await visit(t, "lesson=3", { ...SCREENS.phone, reducedMotion: "reduce" });
  await user.twin("lesson.slider.tolerances.inputAngle").focus();
  await user.key("Home");
  assert.equal(await user.result("ellipticity.mean"), "0.9872");
  assert.equal(await user.value("tolerances.inputAngle"), "0");
  await user.follow("lesson=7");
  await user.press("lesson.auto");
  assert.match(await user.sentence("band-phase"), /the lag is 90° with the ends/);
});

test("the first screen says what the part is and whose the paper is", async (t) => {
  for (const screen of [SCREENS.phone, SCREENS.laptop]) {
    const user = await visit(t, "", screen);
    await assertInSight(user, "header p:text-matches('linear wave circular.*Shubarin and Gorobets')", "the motto");
    await assertFigureInSight(user, "with no link");
  }
});

test("Russian has decimal commas, but a quoted entry stays as it was typed", async (t) => {
  const user = await visit(t, "lang=ru");
  assert.equal(await user.result("ellipticity.mean"), "0,8985");
  assert.equal(await user.value("section.b"), "18,93");
  assert.doesNotMatch(await user.twin("twins").textContent(), /\d\.\d/);
  await user.type("section.b", "1.5 furlongs");
  assert.match(await user.alerts(), /1\.5 furlongs/);
});

test("Share says that an address on this computer opens on no phone", async (t) => {
  const user = await visit(t);
  await user.press("menu.share");
  assert.match(await user.twin("share.local").textContent(), /this computer only/);
});

test("an offset that a closed keyboard left behind does not move the canvas", async (t) => {
  const prepare = (page) => page.addInitScript(() => Object.defineProperty(VisualViewport.prototype, "offsetTop", { get: () => 68 }));
  const user = await visit(t, "", { ...SCREENS.phone, prepare });
  assert.equal((await user.twin("canvas").boundingBox()).y, 0);
  const sizes = await user.page.locator("#twins :is(select, input)").evaluateAll((all) => all.map((one) => parseFloat(getComputedStyle(one).fontSize)));
  assert.equal(Math.min(...sizes), 16);
});
