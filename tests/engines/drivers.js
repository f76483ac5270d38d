// Firefox and WebKit behind one small interface. Both need a display, since neither has WebGL without one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { listen } from "../../web/api/command/server.js";

const WINDOW = { width: 1366, height: 900 };

export async function until(what, find) {
  for (const end = Date.now() + 120_000; Date.now() < end; await pause(100)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** Downloads land in `home`. */
export async function firefox(home, preferences = {}) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX || "/usr/bin/firefox-esr",
    headless: false,
    defaultViewport: WINDOW,
    timeout: 120_000,
    env: { ...process.env, HOME: home },
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": home,
      "browser.download.alwaysOpenPanel": false,
      "webgl.force-enabled": true,
      ...preferences,
    },
  });
  const [page] = await browser.pages();
  return {
    open: (url) => page.goto(url),
    evaluate: (action, ...values) => page.evaluate(action, ...values),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to);
      await page.mouse.up();
    },
    keys: (text) => page.keyboard.type(text),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

const miniBrowser = () =>
  readdirSync("/usr/lib")
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);

export async function webkit(home) {
  const free = await listen(() => {}, 0);
  await free.close();
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${new URL(free.url).port}`], {
    env: { ...process.env, HOME: home, LANG: "C.UTF-8" },
    stdio: "ignore",
  });
  async function ask(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(free.url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until("WebKitWebDriver", () => ask("status").catch(() => null));
  const options = { binary: miniBrowser(), args: ["--automation"] };
  const { sessionId } = await ask("session", { capabilities: { alwaysMatch: { "webkitgtk:browserOptions": options } } });
  const session = `session/${sessionId}`;
  await ask(`${session}/window/rect`, WINDOW);
  const act = (type, actions) => ask(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const moveTo = ([x, y]) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  return {
    open: (url) => ask(`${session}/url`, { url }),
    evaluate: (action, ...args) => ask(`${session}/execute/sync`, { script: `return (${action})(...arguments)`, args }),
    drag: (from, to) => act("pointer", [moveTo(from), { type: "pointerDown", button: 0 }, moveTo(to), { type: "pointerUp", button: 0 }]),
    keys: (text) => act("key", [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }])),
    screenshot: async () => Buffer.from(await ask(`${session}/screenshot`), "base64"),
    async close() {
      await ask(session, undefined, "DELETE").finally(() => driver.kill());
      await once(driver, "exit");
    },
  };
}
