import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support.js";
import { ACCENT, countOf, pixelsOf } from "./picture.js";
import { TABS, useSite } from "./visitor.js";

const visit = useSite();

test("every figure exports as well-formed SVG and as CSV", async (t) => {
  const user = await visit(t, "", { reducedMotion: "reduce" });
  await user.press("menu.export");
  for (const tab of TABS) {
    await user.press(`tab.${tab}`);
    const labels = await user.twin("main").getByRole("img").evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
    for (const [index, label] of labels.entries()) {
      if (index === 0 && tab !== TABS[0]) continue; // The drawing of the section again.
      const title = await user.page.evaluate((svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        return parsed.querySelector("parsererror") || /nan/i.test(svg.replaceAll("dominant", "")) ? null : parsed.title;
      }, String(await user.download(`export.${index}.svg`)));
      assert.ok(title && label.startsWith(title), label);
      assert.match(String(await user.download(`export.${index}.csv`)), /^\uFEFF".*"\r\n(.*\d.*\r\n){2,}/, label);
    }
  }
});

test("the CSV of the paper's Figure 1 is equation (15), and its PNG is a picture", async (t) => {
  const user = await visit(t, "tab=optimum");
  await user.press("menu.export");
  const rows = String(await user.download("export.1.csv")).trim().split("\r\n").slice(1);
  assert.ok(rows.length > 50);
  for (const [alpha, beta] of rows.map((row) => row.split(",").map(Number))) assertNear(beta, Math.sqrt((1 + alpha) / 2), 1e-9);
  const picture = await pixelsOf(user.page, await user.download("export.1.png"));
  assert.ok(picture.width > 1500 && countOf(picture, ACCENT) > 200);
});

for (const lang of ["ru", "uk"]) {
  test(`a CSV saved in ${lang} has semicolons and decimal commas`, async (t) => {
    const user = await visit(t, `lang=${lang}&tab=optimum`);
    await user.press("menu.export");
    const [heading, ...rows] = String(await user.download("export.1.csv")).trimEnd().split("\r\n");
    assert.match(heading, /^\uFEFF"[^"]*"(;"[^"]*")+$/);
    assert.ok(rows.length > 50 && !rows.join().includes("."));
    for (const row of rows) {
      const [alpha, beta] = row.split(";").map((cell) => Number(cell.replace(",", ".")));
      assertNear(beta, Math.sqrt((1 + alpha) / 2), 1e-9);
    }
  });
}

test("the report is one page, with the results and the design", async (t) => {
  const prepare = (page) => page.addInitScript("window.print = () => (window.wasPrinted = true)");
  const user = await visit(t, "tab=optimum", { prepare });
  await user.press("menu.export");
  await user.press("print");
  assert.ok(await user.page.evaluate("window.wasPrinted"));
  const pagesIn = async (format) => (await user.page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g).length;
  assert.equal(await pagesIn("A4"), 1);
  assert.match(await user.twin("report").textContent(), /0\.8985.*0\.9907.*18\.93\smm\s±\s0\.08.*Figure 1/s);
  await user.openExample("carma");
  for (let stage = 2; stage < 8; stage++) await user.twin("stage.add").click();
  await user.settle();
  assert.equal(await pagesIn("Letter"), 1);
});
