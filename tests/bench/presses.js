// The longest that any press or edit, or the calculation after it, keeps the page from answering.
// On each example, in each model, it steps a size, undoes that, and opens every tab, the fields and the panels,
// and asks for a wideband part.
//   node tests/bench/presses.js [EXAMPLE...]
import { launchBrowser, serveSite } from "../browser/harness.js";
import { EXAMPLES, TABS, Visitor } from "../browser/visitor.js";

const MOST_MS = 50;
// A long calculation is watched for this long, and then cut short by the next press.
const WATCH_MS = 2500;

// Each callback is one stretch of the page's script.
function timeCallbacks() {
  window.longest = 0;
  const timed = (callback) =>
    function (...values) {
      const start = performance.now();
      callback.apply(this, values);
      window.longest = Math.max(window.longest, performance.now() - start);
    };
  for (const name of ["requestAnimationFrame", "setTimeout"]) {
    const schedule = window[name];
    window[name] = (callback, ...rest) => schedule(timed(callback), ...rest);
  }
  const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, "onmessage");
  Object.defineProperty(MessagePort.prototype, "onmessage", {
    set(callback) {
      set.call(this, timed(callback));
    },
  });
  const listen = EventTarget.prototype.addEventListener;
  EventTarget.prototype.addEventListener = function (type, callback, options) {
    listen.call(this ?? window, type, timed(callback), options);
  };
}

const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
const user = await Visitor.open(browser, site.url, { prepare: (page) => page.addInitScript(timeCallbacks) });
const { page } = user;
user.waitAtMost(WATCH_MS);

async function editSize() {
  await page.locator("[role=slider][id^='slider.section.']").first().press("ArrowRight");
  await user.settle();
  await user.press("undo");
}

const pressIfThere = async (id) => (await user.twin(id).count()) && user.press(id);
const ACTIONS = {
  edit: editSize,
  ...Object.fromEntries(TABS.map((tab) => [tab, () => user.press(`tab.${tab}`)])),
  wideband: async () => {
    await user.press("tab.band");
    if (!(await user.page.locator("#wideband:not([aria-disabled=true])").count())) return;
    const before = page.url();
    await user.press("wideband");
    if (page.url() !== before) await user.press("undo");
  },
  fields: async () => {
    for (const id of ["field.x.0", "field.y.0", "field.y.0"]) await pressIfThere(id);
  },
  panels: async () => {
    for (const id of ["menu.share", "menu.export", "menu.export", "tab.ellipticity"]) await user.press(id);
  },
};

const all = [];
async function measure(name, open) {
  const times = [];
  for (const [action, act] of Object.entries({ open, ...ACTIONS })) {
    await page.evaluate("longest = 0");
    await act();
    times.push({ where: `${name}, ${action}`, action, time: await page.evaluate("longest") });
  }
  all.push(...times);
  console.log(name.padEnd(26) + times.map(({ time }) => time.toFixed(0).padStart(6)).join(""));
}

console.log("The longest stretch of script, in ms:");
console.log("".padEnd(26) + ["open", ...Object.keys(ACTIONS)].map((name) => name.slice(0, 5).padStart(6)).join(""));
for (const example of process.argv.length > 2 ? process.argv.slice(2) : EXAMPLES) {
  await measure(example, () => user.openExample(example));
  if (await user.twin("model.switch").count()) await measure(`${example}, full-wave`, () => user.press("model.switch"));
}
await Promise.all([browser.close(), site.close()]);

all.sort((first, second) => second.time - first.time);
console.log(`The longest is ${(all[0].time / MOST_MS).toFixed(2)} of ${MOST_MS} ms: ${all[0].where}.`);
if (!(all[0].time <= MOST_MS)) process.exitCode = 1;
