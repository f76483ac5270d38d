import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/phasing.mjs";
import { assertNear } from "../support.js";
import { EXAMPLES, TABS, useSite } from "./visitor.js";

const visit = useSite();
const phasing = await load();

for (const example of EXAMPLES) {
  test(`the example "${example}" agrees with the API, and every tab shows a figure or says why not`, async (t) => {
    const user = await visit(t, "", { reducedMotion: "reduce" });
    await user.openExample(example);
    assert.ok((await user.twin("notice").textContent()).length > 30);
    await user.press("menu.export");
    const saved = JSON.parse(await user.download("file.save"));
    assertNear(await user.number("ellipticity.mean"), phasing.analyze(saved).ellipticity.mean, 5.1e-5);
    for (const tab of TABS) {
      await user.press(`tab.${tab}`);
      const panel = user.twin(`tab.${tab}.body`);
      const words = await panel.textContent();
      assert.ok((await panel.getByRole("img").count()) > 0 || /\w+ \w+ \w+.*\.$/.test(words), `${tab}: ${words}`);
      assert.doesNotMatch(words, /Working…|NaN|undefined|\binf\b|\{\d\}/i, tab);
      assert.equal(await user.alerts(), "", tab);
    }
  });
}

test("each type can be chosen, and starts from a design that works", async (t) => {
  const user = await visit(t);
  const types = await user.page.locator("select[name='section.type'] option").evaluateAll((all) => all.map(({ value }) => value));
  assert.ok(["cutoffs", "elliptical", "faceted", "vane", "plate", "imbalance", "cascade"].every((type) => types.includes(type)));
  for (const type of types) {
    await user.choose("section.type", type);
    assert.equal(await user.alerts(), "", type);
    assert.match(await user.twin("headline").textContent(), /lag of −?90°/, type);
    // A measured part has data in place of a shape, and the cascade that comes next starts from it.
    if (type === "measured" || type === "cascade") assert.match(await user.twin("design").textContent(), /Frequencies: \d/);
    else assert.match(await user.sentence("section.0"), /Cross-section/, type);
  }
});

test("stages can be added, reordered and removed", async (t) => {
  const user = await visit(t, "section.type=imbalance&section.phase=30");
  await user.choose("section.type", "cascade");
  await user.press("stage.add");
  await user.type("section.stages.1.phase", "60");
  assert.equal(await user.result("ellipticity.mean"), "1.0000");
  await user.press("section.stages.1.up");
  assert.equal(await user.value("section.stages.0.phase"), "60");
  await user.press("section.stages.1.remove");
  assert.equal(await user.result("ellipticity.mean"), Math.tan(Math.PI / 6).toFixed(4));
});

test("a plate takes a crystal, and opens with a thickness", async (t) => {
  const user = await visit(t, "section.type=plate&section.birefringence=0.009&section.thickness=17.5um&wavelength=632.8nm");
  assert.equal(await user.value("section.length"), "17.5um");
  await user.choose("section.material", "quartz");
  assert.equal(await user.field("section.birefringence").count(), 0);
  await user.type("wavelength", "10.6 um");
  assert.match(await user.alerts(), /Quartz has no data/);
  await user.type("wavelength", "589.3 nm");
  await user.choose("section.material", "");
  assert.match(await user.value("section.birefringence"), /^0\.0091/);
});

test("a vane takes a material, with the spread between its sources as the tolerance", async (t) => {
  const user = await visit(t, "section.type=vane&section.a=15&section.b=15&section.thickness=1.5&section.permittivity=3&section.length=auto&frequency=12.2");
  await user.choose("picker.section.permittivity", "PTFE");
  assert.equal(await user.value("section.permittivity"), "PTFE");
  await user.press("spread.section.permittivity");
  assert.equal(await user.value("tolerances.permittivity"), "0.05");
  await user.choose("picker.section.permittivity", "");
  assert.equal(await user.value("section.permittivity"), "2.05");
});

test("a copper pipe is picked by its name, and the squeeze follows from the length", async (t) => {
  const user = await visit(t, "section.type=elliptical&section.diameter=21&section.squeeze=1&section.length=57&frequency=10.368");
  await user.choose("picker.section.diameter", "22 x 1 mm");
  assert.match(await user.field("section.diameter").getAttribute("aria-description"), /20\smm/);
  await user.type("section.squeeze", "auto");
  assert.equal(await user.alerts(), "");
  assert.match(await user.twin("headline").textContent(), /lag of 90°/);
  await user.type("section.length", "auto");
  assert.match(await user.alerts(), /Only one number/);
});

test("a slip of the unit is told of until the unit is written", async (t) => {
  const user = await visit(t);
  await user.type("wavelength", "9.37");
  assert.match(await user.twin("headline").textContent(), /Did you mean Wavelength = 9\.37 GHz/);
  await user.type("wavelength", "9.37 mm");
  assert.doesNotMatch(await user.twin("headline").textContent(), /Did you mean/);
});

test("ISO 2768 sets the sizes that it covers, and names the one that it does not", async (t) => {
  const user = await visit(t, "section.type=faceted&section.diameter=3.2&section.depth=0.3&section.length=12&frequency=70&tab=budget");
  await user.choose("iso", "fine");
  assert.deepEqual([await user.value("tolerances.length"), await user.value("tolerances.depth")], ["0.1", ""]);
  assert.match(await user.twin("budget.question").textContent(), /by hand.*0\.3/);
});

test("a card's fields can be seen, and its workshop sheet has its outline at 1:1", async (t) => {
  const user = await visit(t, "section.type=vane&section.diameter=20&section.thickness=2&section.permittivity=2.05&section.length=45&section.taper=20&frequency=10.368&tolerances.thickness=+0.1/-0");
  await user.choose("section.ends", "notch");
  const speeds = [];
  for (const axis of ["x", "y"]) {
    await user.press(`field.${axis}.0`);
    speeds.push(Number(/at ([\d.]+) times/.exec(await user.sentence("section.0"))[1]));
  }
  assert.ok(speeds[1] < speeds[0], String(speeds));

  await user.press("menu.export");
  const sheet = String(await user.download("sheet.save"));
  assert.match(sheet, /2 \+0\.1\/0\smm/);
  await user.page.evaluate(() => (window.print = () => dispatchEvent(new Event("beforeprint"))));
  await user.press("sheet.print");
  await user.page.emulateMedia({ media: "print" });
  const { width, height } = await user.page.locator("#report path").last().evaluate((path) => {
    const [box, scale] = [path.getBBox(), path.getScreenCTM().a];
    return { width: box.width * scale, height: box.height * scale };
  });
  assertNear((width * 25.4) / 96, 85, 0.05, "the card's length");
  assertNear((height * 25.4) / 96, 20, 0.05, "its width");
});
