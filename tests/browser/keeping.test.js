import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { pixelsUnder } from "./picture.js";
import { EXAMPLES, useSite } from "./visitor.js";

const visit = useSite();

const formOf = (user) =>
  user.twin("design").evaluate((form) => [...form.querySelectorAll("input, select")].map(({ name, value }) => [name, value]));

async function goTo(user, address) {
  await user.page.goto("about:blank");
  await user.page.goto(address);
  await user.settle();
}

async function openFile(user, buffer) {
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.twin("file.open").click()]);
  await chooser.setFiles({ name: "design.json", mimeType: "application/json", buffer });
  await user.page.waitForFunction(() => document.querySelector("input[type=file]").value === "");
  await user.settle();
}

test("Share copies the link and shows it as a QR code, and the link holds the design and the tab", async (t) => {
  const user = await visit(t, "", { permissions: ["clipboard-read", "clipboard-write"] });
  await user.openExample("carma");
  await user.press("tab.orientation");
  await user.press("menu.share");
  await user.page.getByText("The link is copied.").waitFor();
  const link = await user.page.evaluate("navigator.clipboard.readText()");
  await user.page.waitForURL(link);
  const { data, width, height } = await pixelsUnder(user, "share.code");
  assert.equal(jsQR(data, width, height)?.data, link);

  const student = await visit(t, link.split("#")[1]);
  assert.deepEqual(await formOf(student), await formOf(user));
  assert.equal(await student.twin("tab.orientation").getAttribute("aria-selected"), "true");
});

test("a return visit restores the last design, and a link wins over it", async (t) => {
  const user = await visit(t);
  const [home] = user.page.url().split("#");
  await user.type("section.b", "18.5");
  await goTo(user, home);
  assert.equal(await user.value("section.b"), "18.5");
  await goTo(user, `${home}#section.type=rectangular&section.a=30&section.b=18&section.length=auto&wavelength=32`);
  assert.equal(await user.value("section.b"), "18");
  await user.press("undo");
  assert.equal(await user.value("section.b"), "18.5");
});

test("a link that was cut off says so, and keeps what it can", async (t) => {
  const user = await visit(t);
  await user.type("section.a", "29.5");
  await user.page.waitForURL(/29\.5/);
  const fragment = user.page.url().split("#")[1];
  const reader = await visit(t, fragment.slice(0, fragment.indexOf("tolerances") + 5));
  assert.match(await reader.alerts(), /cut off/);
  assert.equal(await reader.value("section.a"), "29.5");
});

test("undo and redo work by button and by key", async (t) => {
  const user = await visit(t);
  await user.type("section.b", "18");
  await user.type("section.a", "29");
  const sides = async () => [await user.value("section.a"), await user.value("section.b")];
  await user.press("undo");
  assert.deepEqual(await sides(), ["28.8", "18"]);
  await user.key("Control+z");
  assert.deepEqual(await sides(), ["28.8", "18.93"]);
  await user.key("Control+Shift+z");
  await user.press("redo");
  assert.deepEqual(await sides(), ["29", "18"]);
});

test("a pinned design stands beside the next one", async (t) => {
  const user = await visit(t);
  await user.press("pin");
  await user.type("tolerances.inputAngle", "0");
  assert.match(await user.twin("headline").textContent(), /0\.9872.*Pinned: 0\.8985/);
  await user.press("pin");
  assert.doesNotMatch(await user.twin("headline").textContent(), /Pinned/);
});

test("every example survives a file unchanged, in UTF-16 too", async (t) => {
  const user = await visit(t);
  for (const example of EXAMPLES) {
    await user.openExample(example);
    const form = await formOf(user);
    await user.press("menu.export");
    const saved = await user.download("file.save");
    await user.type("inputAngle", "12");
    await openFile(user, Buffer.from(`\uFEFF${saved}`.replaceAll("\n", "\r\n"), "utf16le"));
    assert.deepEqual(await formOf(user), form, example);
  }
});

test("a file that cannot be opened says why, and the design stays", async (t) => {
  const user = await visit(t);
  await user.press("menu.export");
  for (const [text, message] of [['{"section":', /not JSON/], ['{"format":2}', /format.*2/i], [" ".repeat(2e6), /too large/]]) {
    await openFile(user, Buffer.from(text));
    assert.match(await user.alerts(), message);
    assert.equal(await user.value("section.b"), "18.93");
  }
  await openFile(user, Buffer.from('{"section":{"type":"imbalance","phase":90},"coverge":3}'));
  assert.match(await user.alerts(), /coverge.*coverage/);
  await user.press("stray.1.remove");
  assert.equal(await user.result("ellipticity.mean"), "1.0000");
});
