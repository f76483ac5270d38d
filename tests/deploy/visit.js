// A visitor with a fresh profile, and hosts for them to visit.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after } from "node:test";
import { filesOf, listen } from "../../web/api/command/server.js";
import { dist, launchBrowser } from "../browser/harness.js";

export const site = join(dist, "site");

const browser = await launchBrowser();
after(() => browser.close());

/** A page whose `faults` gathers its errors, those of its Content-Security-Policy included. */
export async function newPage(context) {
  const profile = await browser.newContext({ locale: "en", viewport: { width: 1100, height: 700 } });
  context.after(() => profile.close());
  const page = Object.assign(await profile.newPage(), { faults: [] });
  page.on("pageerror", (error) => page.faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && page.faults.push(message.text()));
  return page;
}

/** `adjust` sees each request first, and may change it or answer it. */
export async function host(context, adjust = () => {}, folder = () => site) {
  const server = await listen((request, response) => {
    adjust(request, response);
    if (!response.headersSent) filesOf(folder())(request, response);
  }, 0);
  context.after(() => server.close());
  return server;
}

export const meanOn = (frame) => frame.locator('output[name="ellipticity.mean"]');

export async function assertRunning(page, frame = page) {
  await meanOn(frame).filter({ hasText: "0.8985" }).waitFor({ state: "attached" });
  assert.deepEqual(page.faults, []);
}

/** An edit also writes the link and the storage, which a frame or a file may be denied. */
export async function assertWorking(page, frame = page) {
  await assertRunning(page, frame);
  const field = frame.locator('input[name="tolerances.inputAngle"]');
  await field.fill("0");
  await field.press("Enter");
  await meanOn(frame).filter({ hasText: "0.9872" }).waitFor({ state: "attached" });
  assert.deepEqual(page.faults, []);
}

export const keptOffline = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 50 });
