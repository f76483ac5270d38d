// Turns what the user does to the twins into the page's events.

/** @typedef {(id: string, action: string, text?: string, x?: number, y?: number) => void} Send */

// Sideways, before a finger counts as dragging and not as the start of a scroll.
const DRAG_THRESHOLD = 8;
const FIGURE = "[role=img][tabindex]";
const DRAGGABLE = `[role=slider], ${FIGURE}`;

/** @type {Record<string, number>} */
const SLIDER_STEPS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10, End: 1e4, Home: -1e4 };
/** @type {Record<string, number[]>} */
const PROBE_STEPS = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Event} event @param {string} selector */
const targetOf = (event, selector) =>
  /** @type {HTMLInputElement | null} */ (event.target instanceof Element ? event.target.closest(selector) : null);

/** @param {Element} element @param {PointerEvent} event @returns {[number, number]} From 0 to 1 across it. */
function placeIn(element, event) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [(event.clientX - left) / width, (event.clientY - top) / height];
}

/** @param {HTMLElement} root @param {Send} send */
function listenToPointer(root, send) {
  /** @type {{ element: HTMLElement, id: number, start: PointerEvent, lastX: number, isDragging: boolean } | null} */
  let grip = null;
  const isSlider = (/** @type {Element} */ element) => !element.matches(FIGURE);
  /** @param {HTMLElement} element @param {PointerEvent} event */
  const follow = (element, event) => send(element.id, isSlider(element) ? "slide" : "probe", "", ...placeIn(element, event));

  root.addEventListener("pointerdown", (event) => {
    const element = targetOf(event, DRAGGABLE);
    grip = null;
    if (!element || !event.isPrimary || event.button !== 0) return;
    const isDragging = event.pointerType === "mouse" && isSlider(element);
    grip = { element, id: event.pointerId, start: event, lastX: event.clientX, isDragging };
    if (event.pointerType === "mouse") element.setPointerCapture(event.pointerId);
    if (isSlider(element)) send(element.id, "grip");
    if (isDragging) follow(element, event);
  });

  root.addEventListener("pointermove", (event) => {
    if (grip?.id !== event.pointerId) {
      const figure = targetOf(event, FIGURE);
      if (figure && event.pointerType === "mouse") follow(figure, event);
      return;
    }
    const across = Math.abs(event.clientX - grip.start.clientX);
    grip.isDragging ||= across > DRAG_THRESHOLD && across > Math.abs(event.clientY - grip.start.clientY);
    if (!grip.isDragging) return;
    follow(grip.element, event);
    if (!isSlider(grip.element)) send(grip.element.id, "turn", "", (event.clientX - grip.lastX) / grip.element.offsetWidth);
    grip.lastX = event.clientX;
  });

  root.addEventListener("pointerup", (event) => {
    if (grip?.id !== event.pointerId) return;
    const { element, start, isDragging } = grip;
    grip = null;
    const isTap = !isDragging && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) <= DRAG_THRESHOLD;
    if (isTap) follow(element, event);
    if (isSlider(element)) send(element.id, "blur");
    else if (isTap) send(element.id, "pick", "", ...placeIn(element, event));
  });

  root.addEventListener("pointercancel", () => (grip = null));

  root.addEventListener("pointerout", (event) => {
    const figure = targetOf(event, FIGURE);
    if (figure && event.pointerType === "mouse") send(figure.id, "leave");
  });
}

/** @param {HTMLElement} tab @param {string} key @returns {boolean} Whether the key was one of a tab's. */
function moveAmongTabs(tab, key) {
  const tabs = /** @type {HTMLElement[]} */ ([...(tab.parentElement?.children ?? [])]);
  const place = tabs.indexOf(tab);
  const wanted = { ArrowRight: (place + 1) % tabs.length, ArrowLeft: (place || tabs.length) - 1, Home: 0, End: tabs.length - 1 }[key];
  if (wanted === undefined) return false;
  tabs[wanted].focus();
  tabs[wanted].click();
  return true;
}

/** @param {Send} send */
function listenToKeyboard(send) {
  let probe = [0.5, 0.5];

  /** @param {KeyboardEvent} event @returns {boolean} Whether the page used the key. */
  function use(event) {
    const { key } = event;
    const element = targetOf(event, "[id]");
    if (event.ctrlKey || event.metaKey) {
      // In a field, undoing is the browser's. A Cyrillic layout has the keys under other letters.
      const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
      if (event.altKey || element?.tagName === "INPUT" || (letter !== "z" && letter !== "y")) return false;
      send("", letter === "y" || event.shiftKey ? "redo" : "undo");
      return true;
    }
    if (key === "Escape") send("", "escape");
    if (!element || event.altKey) return false;
    if (element.matches("[role=tab]")) return moveAmongTabs(element, key);
    if (element.matches("[role=slider]") && key in SLIDER_STEPS) {
      send(element.id, "step", "", SLIDER_STEPS[key]);
    } else if (element.matches(FIGURE) && key in PROBE_STEPS) {
      probe = probe.map((share, axis) => Math.min(1, Math.max(0, share + PROBE_STEPS[key][axis] / 50)));
      send(element.id, "probe", "key", probe[0], probe[1]);
    } else if (element.matches(FIGURE) && key === "Enter") {
      send(element.id, "pick", "", probe[0], probe[1]);
    } else {
      // Done closes a phone's keyboard. With a real one, the focus stays where it is.
      if (key === "Enter" && element.tagName === "INPUT" && matchMedia("(pointer: coarse)").matches) element.blur();
      return false;
    }
    return true;
  }

  addEventListener("keydown", (event) => use(event) && event.preventDefault());
}

/** @param {HTMLElement} root @param {Send} send */
export function listenToTwins(root, send) {
  listenToPointer(root, send);
  listenToKeyboard(send);
  root.addEventListener("click", (event) => {
    const button = targetOf(event, "button");
    if (button) send(button.id, "press");
    // WebKit undoes the focus's selection once the click is over.
    const link = targetOf(event, "input[readonly]");
    if (link) setTimeout(() => link.select());
  });
  root.addEventListener("input", (event) => {
    const field = targetOf(event, "input, select");
    if (field) send(field.id, field.tagName === "INPUT" ? "input" : "choose", field.value);
  });
  root.addEventListener("focusin", (event) => {
    const field = targetOf(event, "input");
    if (field) send(field.id, "focus");
    if (field?.readOnly) field.select();
    const slider = targetOf(event, "[role=slider]");
    if (slider) send(slider.id, "grip");
    // The browser takes a control that lies under the stage to be in sight.
    targetOf(event, "#controls :is([role=slider], :focus-visible):not(#lesson)")?.scrollIntoView({ block: "nearest" });
  });
  root.addEventListener("focusout", (event) => {
    const element = targetOf(event, "[id]");
    if (element) send(element.id, element.matches(FIGURE) ? "leave" : "blur");
  });
}
