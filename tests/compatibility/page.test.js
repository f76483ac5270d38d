// Links, storage and files as the release's page wrote them, with what its form and its headline then showed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support.js";
import { useSite } from "../browser/visitor.js";
import { folder, frozen } from "./frozen.js";

const visit = useSite();

async function assertShows(user, { form, mean, tab, lang }) {
  const shown = Object.fromEntries(
    await user.twin("design").evaluate((design) => [...design.querySelectorAll("input, select")].map(({ name, value }) => [name, value])),
  );
  // Russian and Ukrainian show a bare number with a decimal comma.
  const mark = (await user.page.locator("html").getAttribute("lang")) === "en" ? "." : ",";
  for (const [name, value] of Object.entries(form)) assert.equal(shown[name], value.replace(/^(\d+)\.(\d+)$/, `$1${mark}$2`), name);
  assert.equal(await user.page.locator("[aria-invalid=true]").count(), 0);
  // A sampled result may show fewer digits than it did.
  const text = (await user.result("ellipticity.mean")).replace(",", ".");
  assertNear(parseFloat(text), mean, 1.01 * 10 ** -Math.max(3, /\.(\d*)/.exec(text)[1].length), "the mean");
  if (tab) assert.equal(await user.twin(`tab.${tab}`).getAttribute("aria-selected"), "true");
  if (lang) assert.equal(await user.page.locator("html").getAttribute("lang"), lang);
}

const { links, stored, files } = frozen("page.json");

for (const { name, fragment, ...shown } of links) {
  test(`a link: ${name}`, async (t) => assertShows(await visit(t, fragment), shown));
}

test("a design and preferences that the browser has stored", async (t) => {
  const prepare = (page) => page.addInitScript((items) => Object.assign(localStorage, items), stored.items);
  await assertShows(await visit(t, "", { prepare }), stored);
});

test("saved files", async (t) => {
  const user = await visit(t);
  for (const { file, ...shown } of files) {
    await user.page.locator("input[type=file]").setInputFiles(`${folder}files/${file}`);
    await user.page.waitForFunction(() => document.querySelector("input[type=file]").value === "");
    await user.settle();
    await assertShows(user, shown);
  }
});
