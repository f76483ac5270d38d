// Script time in each frame while a slider is dragged, on every tab of every example, with the CPU throttled.
// A frame's time is that of its pointer events and its animation callback, with the layout that they force.
//   node tests/bench/frames.js [EXAMPLE...]
import { launchBrowser, serveSite } from "../browser/harness.js";
import { EXAMPLES, TABS, Visitor } from "../browser/visitor.js";

const THROTTLE = 4;
const FRAME_MS = 16;
const MOVES = 30;
const DRAGS = 3;
const PAUSE_MS = 700; // At most, between drags.

function timeScripts() {
  const request = window.requestAnimationFrame;
  let spent = 0;
  let eventStart = 0;
  window.frameTimes = [];
  addEventListener("pointermove", () => (eventStart = performance.now()), true);
  addEventListener("pointermove", () => (spent += performance.now() - eventStart));
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      window.frameTimes.push(spent + performance.now() - start);
      spent = 0;
    });
}

async function timesOfDrag(user, tools) {
  const slider = await user.page.getByRole("slider").first().getAttribute("id");
  const { x, y } = await user.pointOn(slider);
  await user.page.mouse.move(x, y);
  await user.page.mouse.down();
  await tools.send("Emulation.setCPUThrottlingRate", { rate: THROTTLE });
  await user.page.evaluate("frameTimes.length = 0");
  for (let move = 1; move <= MOVES; move++) await user.page.mouse.move(x + 8 - 8 * Math.cos(move / 4), y);
  const times = await user.page.evaluate("frameTimes");
  await tools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await user.page.mouse.up();
  if (await user.alerts()) throw new Error(`The drag left the designs that work: ${await user.alerts()}`);
  await user.press("undo");
  return times;
}

const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
const user = await Visitor.open(browser, site.url, { prepare: (page) => page.addInitScript(timeScripts) });
user.waitAtMost(PAUSE_MS);
const tools = await user.devTools();
const printRow = (name, cells) => console.log(name.padEnd(14) + cells.map((cell) => cell.padStart(12)).join(""));

const quantile = (values, share) => values.toSorted((first, second) => first - second)[Math.floor(share * values.length)];

console.log(`Script time in a frame, in ms, with the CPU throttled ${THROTTLE} times.`);
console.log(`Each cell is the median of ${DRAGS} drags: of their median frames, then of their 95th percentiles.`);
printRow("", TABS);
const medians = [];
for (const example of process.argv.length > 2 ? process.argv.slice(2) : EXAMPLES) {
  await user.openExample(example);
  const cells = [];
  for (const tab of TABS) {
    await user.press(`tab.${tab}`);
    const drags = [];
    while (drags.length < DRAGS) drags.push(await timesOfDrag(user, tools));
    const [usual, slow] = [0.5, 0.95].map((share) => quantile(drags.map((times) => quantile(times, share)), 0.5));
    medians.push(usual);
    cells.push(`${usual.toFixed(1)} ${slow.toFixed(1)}`);
  }
  printRow(example, cells);
}
await Promise.all([browser.close(), site.close()]);

const [fastest, slowest] = [Math.min(...medians), Math.max(...medians)];
console.log(`The medians run from ${(fastest / FRAME_MS).toFixed(2)} to ${(slowest / FRAME_MS).toFixed(2)} of a ${FRAME_MS} ms frame.`);
if (!(slowest < FRAME_MS)) process.exitCode = 1;
