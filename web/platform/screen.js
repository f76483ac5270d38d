// Keeps the canvas over what is in sight, and draws a frame only when something has changed.
import { place } from "./twins.js";
import { pixelRatio, textZoom, watchZoom } from "./zoom.js";

const PINCH_SETTLES_MS = 150;

// As in app.h.
const WISH = { nothing: 0, frame: 1, refinement: 2 };

/** @typedef {(...screen: (number | boolean)[]) => number} Draw Gives a wish. */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Draw} draw Takes the arguments of drawFrame in exports.cpp.
 * @param {() => number} refine Gives a wish.
 * @returns {() => void} Asks for a frame.
 */
export function driveFrames(canvas, draw, refine) {
  const view = /** @type {VisualViewport} */ (visualViewport);
  const queries = ["(pointer: coarse)", "(prefers-color-scheme: dark)", "(prefers-reduced-motion: reduce)"].map((query) =>
    matchMedia(query),
  );
  const mouse = { x: -1, y: -1, isDown: false };
  let settledScale = view.scale;
  let lastRect = "";
  let pinchTimer = 0;
  let isRequested = false;

  function frame() {
    isRequested = false;
    const { clientWidth, clientHeight } = document.documentElement;
    const { width, height, offsetLeft, pageLeft } = view;
    // iOS can keep the offset of a keyboard that has closed. A view that fills the window has none.
    const isWhole = height > Math.max(clientHeight, innerHeight) - 1 && view.scale < 1.01;
    const [offsetTop, pageTop] = isWhole ? [0, scrollY] : [view.offsetTop, view.pageTop];
    const ratio = pixelRatio() * view.scale;
    const [columns, rows] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (!columns || !rows) return;
    if (canvas.width !== columns || canvas.height !== rows) Object.assign(canvas, { width: columns, height: rows });
    const rect = [offsetLeft, offsetTop, columns / ratio, rows / ratio];
    if (String(rect) !== lastRect) place(canvas, rect, 1);
    lastRect = String(rect);
    const pointer = mouse.x < 0 ? [-1, -1] : [mouse.x - offsetLeft, mouse.y - offsetTop];
    const inPageUnits = (/** @type {number[]} */ lengths) => lengths.map((length) => length / textZoom());
    const sight = inPageUnits([clientWidth, clientHeight, pageLeft, pageTop, width, height]);
    const ratios = [ratio * textZoom(), pixelRatio() * settledScale * textZoom()];
    grant(draw(...sight, ...ratios, ...inPageUnits(pointer), mouse.isDown, ...queries.map(({ matches }) => matches)));
  }

  // A message lets input in between two slices of work, with none of a timer's delay.
  const slices = new MessageChannel();
  let isSliceDue = false;
  slices.port1.onmessage = () => {
    isSliceDue = false;
    if (!isRequested && !document.hidden) grant(refine());
  };

  /** @param {number} wish */
  function grant(wish) {
    if (wish === WISH.frame) request();
    if (wish !== WISH.refinement || isSliceDue) return;
    isSliceDue = true;
    slices.port2.postMessage(null);
  }

  function request() {
    if (isRequested || document.hidden) return;
    isRequested = true;
    requestAnimationFrame(frame);
  }

  // Cutting the letters anew at each step of a pinch would stall it.
  view.addEventListener("resize", () => {
    request();
    if (view.scale === settledScale) return;
    clearTimeout(pinchTimer);
    pinchTimer = window.setTimeout(() => {
      settledScale = view.scale;
      request();
    }, PINCH_SETTLES_MS);
  });
  view.addEventListener("scroll", request);
  for (const type of ["scroll", "resize", "pageshow"]) addEventListener(type, request);
  document.addEventListener("visibilitychange", request);
  for (const query of queries) query.addEventListener("change", request);

  // A window that moves to another monitor changes its ratio and nothing else.
  function watchPixelRatio() {
    request();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, { once: true });
  }
  watchPixelRatio();
  watchZoom(request);

  for (const type of /** @type {const} */ (["pointermove", "pointerover", "pointerout", "pointerdown", "pointerup"])) {
    addEventListener(type, (event) => {
      if (event.pointerType !== "mouse") return;
      const hasLeft = type === "pointerout" && !event.relatedTarget;
      Object.assign(mouse, { x: hasLeft ? -1 : event.clientX, y: event.clientY, isDown: event.buttons === 1 });
      if (type !== "pointermove") request();
    });
  }
  return request;
}
