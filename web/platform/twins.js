// Keeps one real element over each thing that the canvas draws.

/** @typedef {[name: string, value: string]} Pair */
/** @typedef {[id: string, tag: string, parent: string, rect: number[], text: string, attributes: Pair[], options: Pair[], value?: string]} Twin */
/** @typedef {[changed: Twin[], order?: string[]]} Changes The order has every id, and comes when it is new. */
/** @typedef {{ element: HTMLElement, twin: Twin }} Entry */

/** @type {Pair[]} */
const FIELD_ATTRIBUTES = [
  // A phone's decimal keypad has no minus and no letters for units.
  ["type", "text"],
  ["inputmode", "text"],
  ["enterkeyhint", "done"],
  ["autocomplete", "off"],
  ["autocapitalize", "off"],
  ["autocorrect", "off"],
  ["spellcheck", "false"],
];
const FOCUSABLE = "button:not([tabindex='-1']), input, select, [tabindex='0']";

/** @param {string} id @param {string} tag */
function create(id, tag) {
  const element = document.createElement(tag);
  element.id = id;
  if (tag === "input") for (const [name, value] of FIELD_ATTRIBUTES) element.setAttribute(name, value);
  return element;
}

/** @param {HTMLElement} element @param {number[]} rect @param {number} zoom */
export function place(element, rect, zoom) {
  const [left, top, width, height] = rect.map((length) => `${length * zoom}px`);
  Object.assign(element.style, { left, top, width, height });
}

/** @param {HTMLElement} element @param {Twin} twin @param {Twin | undefined} old @param {number} zoom */
function update(element, [, , , rect, text, attributes, options], old, zoom) {
  const [, , , oldRect = [], oldText = "", oldAttributes = [], oldOptions = []] = old ?? [];
  if (rect.some((length, side) => length !== oldRect[side])) place(element, rect, zoom);
  if (text !== oldText) element.textContent = text;
  const left = new Map(oldAttributes);
  for (const [name, value] of attributes) {
    if (left.get(name) !== value) element.setAttribute(name, value);
    left.delete(name);
  }
  for (const name of left.keys()) element.removeAttribute(name);
  if (String(options) !== String(oldOptions)) {
    element.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  }
}

export class Twins {
  /** @type {Map<string, Entry>} */
  #entries = new Map();
  #zoom = 1;
  /** Even an unchanged twin may have to take back what the user chose or typed. @type {string[]} */
  #edited = [];

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    root.addEventListener("input", ({ target }) => this.#edited.push(/** @type {Element} */ (target).id));
  }

  /** @param {Changes} changes @param {number} zoom */
  show([changed, order], zoom) {
    if (zoom !== this.#zoom) for (const { element, twin } of this.#entries.values()) place(element, twin[3], zoom);
    this.#zoom = zoom;
    for (const twin of changed) {
      const [id, tag] = twin;
      const old = this.#entries.get(id);
      const element = old?.element ?? create(id, tag);
      update(element, twin, old?.twin, zoom);
      this.#entries.set(id, { element, twin });
    }
    if (order) this.#arrange(new Map(order.map((id) => [id, /** @type {Entry} */ (this.#entries.get(id))])));
    for (const id of [...changed.map(([id]) => id), ...this.#edited.splice(0)]) {
      const entry = this.#entries.get(id);
      const field = /** @type {HTMLInputElement} */ (entry?.element);
      const value = entry?.twin[7];
      if (value !== undefined && field.value !== value) field.value = value;
    }
  }

  /** How far down the page an element is, with no need for layout. @param {string} id @returns {number} */
  topOf(id) {
    const twin = this.#entries.get(id)?.twin;
    if (!twin) return NaN;
    return twin[3][1] * this.#zoom + (twin[2] ? this.topOf(twin[2]) : 0);
  }

  /** Moves as few elements as it can, since one that is moved loses the focus. @param {Map<string, Entry>} entries */
  #arrange(entries) {
    const focused = document.activeElement;
    const stops = [...this.root.querySelectorAll(FOCUSABLE)];
    for (const [id, { element }] of this.#entries) if (!entries.has(id)) element.remove();
    this.#entries = entries;
    /** @type {Map<Element, Element>} */
    const lastChild = new Map();
    for (const { element, twin } of entries.values()) {
      const parent = entries.get(twin[2])?.element ?? this.root;
      const next = lastChild.has(parent) ? lastChild.get(parent)?.nextSibling : parent.firstChild;
      if (next !== element) parent.insertBefore(element, next ?? null);
      lastChild.set(parent, element);
    }
    if (!focused || focused === document.activeElement || !stops.includes(focused)) return;
    // A field would open a phone's keyboard unasked.
    const heir = stops
      .slice(0, stops.indexOf(focused) + 1)
      .reverse()
      .find((stop) => stop.isConnected && (stop === focused || stop.tagName !== "INPUT"));
    /** @type {HTMLElement | undefined} */ (heir)?.focus({ preventScroll: true });
  }
}
