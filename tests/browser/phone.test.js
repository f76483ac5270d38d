// Under touch emulation, with gestures that go through the browser's own handling.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pixelsUnder } from "./picture.js";
import { PHONE, TABS, useSite } from "./visitor.js";

const visit = useSite();

/** The events carry their own times, so that a slow machine still makes a quick flick. */
async function swipe(user, from, across, down) {
  const tools = await user.devTools();
  const start = Date.now() / 1000;
  const touch = (type, step, touchPoints) => tools.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: start + step / 100 });
  await touch("touchStart", 0, [from]);
  for (let step = 1; step <= 10; step++) {
    await touch("touchMove", step, [{ x: from.x + (across * step) / 10, y: from.y + (down * step) / 10 }]);
  }
  await touch("touchEnd", 10.5, []);
  for (let last; last !== (last = await user.page.evaluate("scrollY")); ) await Promise.all([pause(150), user.frames(4)]);
  await user.settle();
}

async function tap(user, id, across) {
  if (id.startsWith("tab.")) await user.findTab(id.slice(4));
  const { x, y } = await user.pointOn(id, across);
  await user.page.touchscreen.tap(x, y);
  await user.settle();
}

const misfits = (user) =>
  user.page.evaluate(() => {
    const width = document.documentElement.clientWidth;
    const controls = [...document.querySelectorAll("#twins :is(button, input, select, [role=slider]), a")];
    const faulty = controls.filter((control) => {
      const { left, right, height } = control.getBoundingClientRect();
      return height < 44 || left < 0 || right > width;
    });
    return [...faulty.map(({ id }) => id), ...(document.documentElement.scrollWidth > width ? ["sideways scroll"] : [])];
  });

for (const [width, height, locale] of [[320, 568, "ru"], [740, 360, "en"]]) {
  test(`at ${width}×${height} the tabs take one row, with no sideways scroll and targets 44 px high`, async (t) => {
    const user = await visit(t, "", { ...PHONE, viewport: { width, height }, locale, reducedMotion: "reduce" });
    assert.equal((await user.twin("tabs").boundingBox()).height, 44);
    const menus = ["examples", "share", "export", "settings", "lesson"].map((name) => `menu.${name}`);
    for (const id of [...TABS.map((tab) => `tab.${tab}`), ...menus]) {
      await tap(user, id);
      assert.deepEqual(await misfits(user), [], id);
    }
  });
}

test("one tap focuses a field with a full keyboard, and the results stay in sight above it", async (t) => {
  const user = await visit(t, "", PHONE);
  await tap(user, "tolerances.inputAngle");
  assert.deepEqual(await user.page.evaluate("(({ name, type, inputMode }) => [name, type, inputMode])(document.activeElement)"), [
    "tolerances.inputAngle",
    "text",
    "text",
  ]);
  // As when the keyboard opens.
  await user.page.setViewportSize({ width: 360, height: 400 });
  await user.pointOn("tolerances.inputAngle");
  await user.page.keyboard.press("Control+a");
  await user.page.keyboard.type("0,0");
  await user.settle();
  assert.equal(await user.result("ellipticity.mean"), "0.9872");
  for (const name of ["ellipticity.mean", "axialRatio.p95", "yield"]) {
    const { y, height } = await user.twin(`result.${name}`).boundingBox();
    assert.ok(y >= 0 && y + height < 100, `${name} is at ${y}`);
  }
});

test("one tap works a control once", async (t) => {
  const user = await visit(t, "section.type=imbalance&section.phase=30", PHONE);
  await user.choose("section.type", "cascade");
  await tap(user, "stage.add");
  assert.equal(await user.page.locator("input[name^='section.stages'][name$='.phase']:not([name*=tolerances])").count(), 2);
  await tap(user, "term.inputAngle");
  assert.equal(await user.twin("explanation").count(), 1);
});

for (const id of ["slider.section.b", "figure.optimal-beta"]) {
  test(`a swipe that starts on ${id} scrolls on after the finger lifts, and changes nothing`, async (t) => {
    const user = await visit(t, "tab=optimum", PHONE);
    const from = await user.pointOn(id, 0.8);
    const before = await user.page.evaluate("scrollY");
    await swipe(user, from, 12, -200);
    const moved = (await user.page.evaluate("scrollY")) - before;
    assert.ok(moved > 220, `it scrolled ${moved} px`);
    assert.equal(await user.twin("undo").getAttribute("aria-disabled"), "true");
    assert.equal(await user.twin("optimum.offer").count(), 0);
  });
}

test("a sideways drag moves a slider", async (t) => {
  const user = await visit(t, "", PHONE);
  await swipe(user, await user.pointOn("slider.tolerances.inputAngle"), -120, 4);
  assert.equal(await user.result("ellipticity.mean"), "0.9872");
});

test("a finger reads values off a figure", async (t) => {
  const user = await visit(t, "", PHONE);
  const id = "figure.mean-against-tolerances";
  const from = await user.pointOn(id, 0.3);
  const pictures = [await pixelsUnder(user, id)];
  await tap(user, id, 0.3);
  pictures.push(await pixelsUnder(user, id));
  await swipe(user, from, 150, 0);
  pictures.push(await pixelsUnder(user, id));
  const darkPixels = ({ data }) => data.filter((level, at) => at % 4 === 2 && level < 70).length;
  assert.ok(darkPixels(pictures[1]) > darkPixels(pictures[0]) + 10_000, "a readout appears");
  assert.ok(!Buffer.from(pictures[2].data).equals(Buffer.from(pictures[1].data)), "and follows the finger");
});

test("the canvas keeps one pixel for each of the screen's, pinched or not", async (t) => {
  const user = await visit(t, "", { ...PHONE, deviceScaleFactor: 2.625 });
  const canvas = () =>
    user.page.evaluate(() => {
      const element = document.querySelector("canvas");
      return { columns: element.width, cssWidth: Math.round(element.getBoundingClientRect().width) };
    });
  assert.deepEqual(await canvas(), { columns: 945, cssWidth: 360 });
  await (await user.devTools()).send("Input.synthesizePinchGesture", { x: 100, y: 200, scaleFactor: 2 });
  await user.settle();
  const scale = await user.page.evaluate("visualViewport.scale");
  assert.ok(scale > 1.5, `the scale is ${scale}`);
  assert.deepEqual(await canvas(), { columns: 945, cssWidth: Math.round(360 / scale) });
});
