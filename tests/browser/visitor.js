// Someone at the page, who reaches it through its twins as a user does.
import assert from "node:assert/strict";
import { after, before } from "node:test";
import { load } from "../../dist/phasing.mjs";
import { launchBrowser, serveSite } from "./harness.js";

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
export const SCREENS = {
  phone: { viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true },
  laptop: { viewport: { width: 1366, height: 650 } },
  projector: { viewport: { width: 1280, height: 720 } },
};
export const TABS = ["ellipticity", "orientation", "optimum", "budget", "band", "match", "sweep", "trim", "production", "wave"];
export const EXAMPLES = (await load()).examples().map(({ id }) => id);

export class Visitor {
  errors = [];

  /** `prepare` gets Playwright's page before the site is opened in it. */
  static async open(browser, url, { prepare, isRunning = true, ...options } = {}) {
    const context = await browser.newContext({ ...DESKTOP, locale: "en-GB", serviceWorkers: "block", ...options });
    const visitor = new Visitor(await context.newPage());
    await prepare?.(visitor.page);
    await visitor.page.goto(url);
    if (isRunning) await visitor.settle();
    return visitor;
  }

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => this.errors.push(error.stack));
  }

  twin = (id) => this.page.locator(`[id="${id}"]`);
  field = (name) => this.page.locator(`input[name="${name}"]`);
  value = (name) => this.field(name).inputValue();
  result = (name) => this.page.locator(`output[name="${name}"]`).textContent();
  number = async (name) => parseFloat((await this.result(name)).replace("−", "-"));
  alerts = async () => (await this.page.getByRole("alert").allTextContents()).join("\n");
  sentence = (figure) => this.twin(`figure.${figure}`).getAttribute("aria-label");

  frames = (count = 2) =>
    this.page.evaluate(async (count) => {
      while (count--) await new Promise(requestAnimationFrame);
    }, count);

  /** Waits until every result is final. */
  async settle() {
    await this.frames();
    await this.page.locator("main[aria-busy=false]").waitFor({ state: "attached" });
  }

  /** From now on it goes on after this long, whether or not the results are final. */
  waitAtMost(timeout) {
    this.settle = async () => {
      await this.frames();
      await this.page.locator("main[aria-busy=false]").waitFor({ state: "attached", timeout }).catch(() => {});
    };
  }

  async press(id) {
    if (id.startsWith("tab.")) await this.findTab(id.slice(4));
    await this.twin(id).click();
    await this.settle();
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.settle();
  }

  async choose(name, value) {
    await this.page.locator(`select[name="${name}"]`).selectOption(value);
    await this.settle();
  }

  async key(key) {
    await this.page.keyboard.press(key);
    await this.settle();
  }

  /** Unfolds the list of tabs, where this one is folded away. */
  async findTab(name) {
    if (await this.twin(`tab.${name}`).count()) return;
    await this.page.locator("[id='tabs.more'], [role=tab][aria-haspopup]").click();
    await this.settle();
  }

  async follow(fragment) {
    await this.page.evaluate((hash) => new Promise((done) => {
      addEventListener("hashchange", () => done(), { once: true });
      location.hash = hash;
    }), fragment);
    await this.settle();
    await this.frames(3);
  }

  async openExample(id) {
    await this.press("menu.examples");
    await this.press(`example.${id}`);
  }

  /** Brings a twin to the middle of the window, and gives the point at these shares of its width and height. */
  async pointOn(id, across = 0.5, down = 0.5) {
    await this.twin(id).evaluate((element) => element.scrollIntoView({ block: "center" }));
    await this.frames(3);
    const { x, y, width, height } = await this.twin(id).boundingBox();
    return { x: x + across * width, y: y + down * height };
  }

  /** Presses a button, and gives the file that it saves. */
  async download(id) {
    await this.page.waitForTimeout(110); // Chromium silently drops the eleventh download in one second.
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.twin(id).click()]);
    return Buffer.concat(await (await download.createReadStream()).toArray());
  }

  /** Drops files, given as { name: text }, on the page. */
  async drop(files) {
    const dataTransfer = await this.page.evaluateHandle((files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
      return transfer;
    }, files);
    const before = await this.page.locator("#twins").textContent();
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
    await this.page.waitForFunction((text) => document.getElementById("twins").textContent !== text, before);
    await this.settle();
  }

  devTools = () => this.page.context().newCDPSession(this.page);
  close = () => this.page.context().close();
}

/** Gives visit(t, fragment, options), whose visitor leaves when the test ends and must have met no error. */
export function useSite() {
  let browser, site;
  before(async () => ([browser, site] = await Promise.all([launchBrowser(), serveSite()])));
  after(() => Promise.all([browser.close(), site.close()]));
  return async (t, fragment = "", options = {}) => {
    const visitor = await Visitor.open(browser, site.url + (fragment && `#${fragment}`), options);
    t.after(async () => {
      await visitor.close();
      assert.deepEqual(visitor.errors, []);
    });
    return visitor;
  };
}
