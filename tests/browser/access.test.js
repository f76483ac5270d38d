// For keyboards and screen readers. The canvas's contrast is beyond axe-core, and is checked in tests/ui.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { DESKTOP, PHONE, TABS, useSite } from "./visitor.js";

const visit = useSite();

async function assertNoViolation(user, where) {
  if (!(await user.page.evaluate("'axe' in window"))) await user.page.evaluate(axe.source);
  const { violations, passes } = await user.page.evaluate("axe.run()");
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`), [], where);
  assert.ok(passes.length > 15);
}

for (const [name, screen] of Object.entries({ desktop: DESKTOP, "dark phone": { ...PHONE, colorScheme: "dark" } })) {
  test(`axe-core finds no violation on a ${name}`, async (t) => {
    const user = await visit(t, "", { ...screen, reducedMotion: "reduce" });
    const others = ["formulas", "menu.examples", "example.carma", "menu.share", "menu.export", "menu.settings", "presenter", "menu.lesson"];
    for (const id of [...TABS.map((tab) => `tab.${tab}`), ...others]) {
      await user.press(id);
      await assertNoViolation(user, id);
    }
    await user.type("section.b", "15");
    await assertNoViolation(user, "with an error");
  });
}

test("Tab reaches every control in order, in sight and with a visible ring", async (t) => {
  const user = await visit(t);
  const controls = "#twins :is(button:not([tabindex='-1']), input, select, [tabindex='0'])";
  const ids = await user.page.locator(controls).evaluateAll((all) => all.map(({ id }) => id));
  assert.ok(ids.length > 50);
  for (const id of ids) {
    await user.key("Tab");
    const focus = await user.page.evaluate(() => {
      const element = document.activeElement;
      const { x, y, width, height } = element.getBoundingClientRect();
      const isInSight = document.elementFromPoint(x + width / 2, y + height / 2) === element;
      return { id: element.id, isInSight, ring: getComputedStyle(element).outlineStyle };
    });
    assert.deepEqual(focus, { id, isInSight: true, ring: "solid" });
  }
});

test("keys work the sliders, the tabs, the figures and the menus", async (t) => {
  const user = await visit(t);
  await user.twin("slider.tolerances.inputAngle").focus();
  await user.key("Home");
  assert.equal(await user.result("ellipticity.mean"), "0.9872");
  await user.twin("announcer").getByText(/Mean ellipticity: 0\.9872/).waitFor();

  await user.twin("tab.ellipticity").focus();
  await user.key("ArrowRight");
  await user.key("ArrowRight");
  await user.twin("figure.optimal-beta").focus();
  await user.key("ArrowLeft");
  await user.twin("announcer").getByText(/α = λca \/ λ: 1\.\d+\. Equation \(15\): 1\.\d+/).waitFor();
  await user.key("Enter");
  assert.equal(await user.twin("apply.picked").count(), 1);

  await user.twin("menu.examples").focus();
  await user.key("Space");
  await user.twin("example.quartz").focus();
  await user.key("Escape");
  assert.equal(await user.twin("panel").count(), 0);
  assert.equal(await user.page.evaluate("document.activeElement.id"), "menu.examples");
});

test("the browser keeps its own shortcuts", async (t) => {
  const user = await visit(t);
  for (const id of ["section.a", "slider.section.a", "tab.ellipticity", "figure.distribution"]) {
    const taken = await user.twin(id).evaluate((element) => {
      const withControl = [..."flrtpc+-0", "Tab"].map((key) => ({ key, ctrlKey: true }));
      return [...withControl, { key: "F5" }, { key: "F11" }, { key: "ArrowLeft", altKey: true }].filter(
        (keys) => !element.dispatchEvent(new KeyboardEvent("keydown", { ...keys, bubbles: true, cancelable: true })),
      );
    });
    assert.deepEqual(taken, [], id);
  }
});
