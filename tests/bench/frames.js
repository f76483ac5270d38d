// Script time in each frame while a slider is dragged, on every tab of every example, with the CPU throttled.
// A frame's time is that of its pointer events and its animation callback, with the layout that they force.
//   node tests/bench/frames.js [EXAMPLE...]
import { launchBrowser, serveSite } from "../browser/harness.js";
import { EXAMPLES, TABS, Visitor } from "../browser/visitor.js";

const THROTTLE = 4;
const FRAME_MS = 16;
const MOVES = 60;
// Other work on the machine only ever adds time, so a drag that misses is tried again.
const MOST_DRAGS = 3;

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
  return times.sort((first, second) => first - second);
}

const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
const user = await Visitor.open(browser, site.url, { prepare: (page) => page.addInitScript(timeScripts) });
const tools = await user.devTools();
const printRow = (name, cells) => console.log(name.padEnd(14) + cells.map((cell) => cell.padStart(12)).join(""));

console.log(`95th percentile of script time in a frame, in ms, with the CPU throttled ${THROTTLE} times:`);
printRow("", TABS);
let worst = 0;
let drags = 0;
for (const example of process.argv.length > 2 ? process.argv.slice(2) : EXAMPLES) {
  await user.openExample(example);
  const cells = [];
  for (const tab of TABS) {
    await user.press(`tab.${tab}`);
    let time = Infinity;
    for (let drag = 0; drag < MOST_DRAGS && time >= FRAME_MS; drag++) {
      const times = await timesOfDrag(user, tools);
      time = Math.min(time, times[Math.floor(0.95 * times.length)]);
      drags++;
    }
    worst = Math.max(worst, time);
    cells.push(time.toFixed(1));
  }
  printRow(example, cells);
}
await Promise.all([browser.close(), site.close()]);

console.log(`The worst is ${(worst / FRAME_MS).toFixed(2)} of a ${FRAME_MS} ms frame. There were ${drags} drags.`);
if (!(worst < FRAME_MS)) process.exitCode = 1;
