import assert from "node:assert/strict";
import { test } from "node:test";
import { fourPort, table, twoPort } from "../measured-files.js";
import { useSite } from "./visitor.js";

const visit = useSite();
const headline = (user) => user.twin("headline").textContent();

test("each kind of file can be dropped, says what was read, and shows on the Band and Match tabs", async (t) => {
  const user = await visit(t);
  for (const [files, words] of [
    [{ "<b>part.s4p": fourPort([1, 3, 2, 4]) }, /<b>part\.s4p.*x runs from port 1 to 2/],
    [{ "y.s2p": twoPort(1), "x.s2p": twoPort(0) }, /“x\.s2p” for x, and “y\.s2p” for y/],
    [{ "part.csv": table() }, /A table.*from 9\sGHz to 11\sGHz/],
  ]) {
    await user.drop(files);
    assert.match(await user.twin("section.read").textContent(), words);
    // The paper's 32 mm is 9.369 GHz.
    assert.match(await headline(user), /right-hand, with a lag of 83\.69°/);
    for (const [tab, figure] of [["band", "band"], ["match", "band-phase"]]) {
      await user.press(`tab.${tab}`);
      assert.ok(await user.sentence(figure));
    }
    assert.equal(await user.alerts(), "");
  }
  assert.equal(await user.page.locator("#twins b").count(), 0);
});

test("each assumption can be changed, and a bad file leaves the design as it was", async (t) => {
  const user = await visit(t, "section.type=imbalance&section.phase=90");
  await user.drop({ "part.s4p": fourPort() });
  await user.type("wavelength", "10 GHz");
  await user.choose("section.sign", "-1");
  assert.match(await headline(user), /left-hand, with a lag of −90°/);
  await user.choose("section.ports.0", "2");
  assert.match(await user.twin("section.read").textContent(), /x runs from port 2 to 3, and y from 1 to 4/);
  await user.press("undo");
  await user.drop({ "cut.s4p": fourPort().slice(0, 900) });
  assert.match(await user.alerts(), /cut\.s4p.*Line \d+.*cut short/);
  assert.match(await headline(user), /lag of −90°/);
  await user.type("wavelength", "12 GHz");
  assert.match(await user.alerts(), /9\sGHz to 11\sGHz/);
});

test("data go in a link where they fit, and else in the browser's store and in a file", async (t) => {
  const user = await visit(t);
  await user.drop({ "short.csv": table(5) });
  await user.press("menu.share");
  const friend = await visit(t, new URL(await user.value("share.link")).hash.slice(1));
  assert.match(await friend.twin("section.read").textContent(), /short\.csv/);

  await user.drop({ "long.s4p": fourPort([1, 2, 3, 4], 10_001) });
  assert.equal(await user.field("share.link").count(), 0);
  assert.match(await user.twin("share.reason").textContent(), /too long for a link/);
  const saved = String(await user.download("share.save"));
  await user.page.waitForURL(/kept=/);
  await user.page.reload();
  await user.settle();
  assert.match(await user.twin("section.read").textContent(), /long\.s4p.*10001/);
  assert.equal(await user.alerts(), "");

  const stranger = await visit(t, new URL(user.page.url()).hash.slice(1));
  assert.match(await stranger.alerts(), /holds no design/);
  await stranger.drop({ "design.json": saved });
  assert.match(await stranger.twin("section.read").textContent(), /long\.s4p.*10001/);
});

test("measured data can be laid over a design's curves", async (t) => {
  const user = await visit(t, "tab=band");
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.twin("overlay").click()]);
  await chooser.setFiles({ name: "part.s4p", mimeType: "text/plain", buffer: Buffer.from(fourPort()) });
  await user.twin("overlay").filter({ hasText: "Take off" }).waitFor();
  assert.equal(await user.result("ellipticity.mean"), "0.8985");
  await user.press("menu.export");
  const index = await user.page.locator("button[aria-label='CSV: Axial ratio across the band']").getAttribute("id");
  assert.match(String(await user.download(index)), /Measured/);
});
