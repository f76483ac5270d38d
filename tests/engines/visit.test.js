// One visit in Firefox and one in WebKit, with real pointers and keys.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist, serveSite } from "../browser/harness.js";
import { TABS } from "../browser/visitor.js";
import { firefox, until, webkit } from "./drivers.js";

async function arrive(t, launch, ...options) {
  const home = mkdtempSync(join(tmpdir(), "phasing-"));
  const [site, driver] = await Promise.all([serveSite(), launch(home, ...options)]);
  t.after(async () => {
    await Promise.all([driver.close(), site.close()]);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  const { evaluate } = driver;
  const settle = () =>
    until("the results", () =>
      evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        const alert = document.querySelector("#status [role=alert]");
        if (alert) throw new Error(alert.parentElement.textContent);
        return Boolean(document.querySelector("main[aria-busy=false]"));
      }),
    );
  async function pointOn(id, across) {
    await evaluate((id) => document.getElementById(id).scrollIntoView({ block: "nearest" }), id);
    await settle();
    const { x, y, width, height } = await evaluate((id) => document.getElementById(id).getBoundingClientRect().toJSON(), id);
    return [x + across * width, y + height / 2];
  }
  async function drag(id, from, to) {
    await driver.drag(await pointOn(id, from), await pointOn(id, to));
    await settle();
  }
  return {
    ...driver,
    site,
    settle,
    drag,
    press: (id) => drag(id, 0.5, 0.5),
    text: (id) => evaluate((id) => document.getElementById(id)?.textContent, id),
    async open(url) {
      await driver.open("about:blank");
      await driver.open(url);
      await settle();
    },
    saved(ending) {
      const name = readdirSync(home, { recursive: true }).find((one) => one.endsWith(ending) && !one.startsWith("."));
      return name && readFileSync(join(home, name), "utf8");
    },
  };
}

/** The share of the screen that has the accent's blue, which only the canvas draws. */
const blueShare = async (user) =>
  user.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const context = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height }).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) count += data[at + 2] - data[at] > 80;
    return (4 * count) / data.length;
  }, (await user.screenshot()).toString("base64"));

for (const launch of [firefox, webkit]) {
  test(`a visit in ${launch.name}`, async (t) => {
    const user = await arrive(t, launch);
    const mean = () => user.text("result.ellipticity.mean");

    await t.test("it loads and draws", async () => {
      await user.open(`${user.site.url}#lang=en`);
      assert.equal(await mean(), "0.8985");
      await until("the picture", async () => (await blueShare(user)) > 0.01);
    });

    await t.test("a slider and a field change the result", async () => {
      await user.drag("slider.tolerances.inputAngle", 0.5, 0.02);
      assert.equal(await mean(), "0.9872");
      await user.press("tolerances.inputAngle");
      await user.evaluate(() => document.activeElement.select());
      await user.keys("10");
      await user.settle();
      assert.equal(await mean(), "0.8985");
    });

    await t.test("every tab has its answer", async () => {
      for (const tab of TABS.toReversed()) {
        await user.press(`tab.${tab}`);
        assert.equal(await user.evaluate(() => document.querySelector("[aria-selected=true]").id), `tab.${tab}`);
        assert.match(await user.text("answer"), /\d/, tab);
      }
    });

    await t.test("a click selects the whole of the shared link", async () => {
      await user.press("menu.share");
      await user.press("share.link");
      const selected = await user.evaluate(() => {
        const { value, selectionStart, selectionEnd } = document.getElementById("share.link");
        return value.slice(selectionStart, selectionEnd);
      });
      assert.match(selected, /^http:.*section\.a=28\.8.*tab=ellipticity$/);
    });

    await t.test("a figure is saved", async () => {
      await user.press("menu.export");
      await user.press("export.1.csv");
      assert.match(await until("the file", () => user.saved(".csv")), /Ellipticity/);
    });

    await t.test("it opens offline", async () => {
      await until("the worker", () => user.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.active?.state === "activated"));
      await user.site.close();
      await user.open(`${user.site.url}#lang=en&lesson=2`);
      assert.equal(await mean(), "0.9872");
    });

    await t.test("the single file opens", async () => {
      await user.open(`${pathToFileURL(join(dist, "phasing.html"))}#lang=en`);
      assert.equal(await mean(), "0.8985");
      await user.press("menu.share");
      assert.match(await user.text("share.local"), /this computer only/);
    });
  });
}

test("Firefox's text-only zoom enlarges the whole page", async (t) => {
  const user = await arrive(t, firefox, { "ui.textScaleFactor": 125, "browser.display.os-zoom-behavior": 2 });
  await user.open(user.site.url);
  const height = await user.evaluate(() => document.getElementById("section.a").getBoundingClientRect().height);
  assert.equal(Math.round(height), Math.round(1.25 * 34));
  await user.drag("slider.tolerances.inputAngle", 0.5, 0.02);
  assert.equal(await user.text("result.ellipticity.mean"), "0.9872");
});
