// Keeps one real element over each thing that the canvas draws.

/** @typedef {[name: string, value: string]} Pair */
/** @typedef {[tag: string, parent: string, rect: number[], text: string, attributes: Pair[], options: Pair[], value?: string]} Twin */
/** @typedef {{ element: HTMLElement, line: string, twin: Twin }} Entry */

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

/** @param {HTMLElement} element @param {Twin} twin @param {Twin | undefined} old @param {number} zoom */
function update(element, [, , rect, text, attributes, options], old, zoom) {
  const [left, top, width, height] = rect.map((length) => `${length * zoom}px`);
  Object.assign(element.style, { left, top, width, height });
  if (text !== (old?.[3] ?? "")) element.textContent = text;
  for (const [name] of old?.[4] ?? []) {
    if (!attributes.some(([kept]) => kept === name)) element.removeAttribute(name);
  }
  for (const [name, value] of attributes) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  if (String(options) !== String(old?.[5] ?? "")) {
    element.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  }
}

export class Twins {
  /** @type {Map<string, Entry>} */
  #entries = new Map();
  #order = "";
  #zoom = 1;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
  }

  /** @param {string} lines @param {number} zoom */
  show(lines, zoom) {
    /** @type {Map<string, Entry>} */
    const entries = new Map();
    let order = "";
    for (const line of lines.split("\n")) {
      const tab = line.indexOf("\t");
      const id = line.slice(0, tab);
      let entry = this.#entries.get(id);
      if (entry?.line !== line || zoom !== this.#zoom) {
        /** @type {Twin} */
        const twin = JSON.parse(line.slice(tab + 1));
        const element = entry?.element ?? create(id, twin[0]);
        update(element, twin, entry?.twin, zoom);
        entry = { element, line, twin };
      }
      // Even an unchanged line may have to take back what the user chose or typed.
      const field = /** @type {HTMLInputElement} */ (entry.element);
      const value = entry.twin[6];
      if (value !== undefined && field.value !== value) field.value = value;
      entries.set(id, entry);
      order += `${entry.twin[1]}>${id} `;
    }
    if (order !== this.#order) this.#arrange(entries);
    this.#entries = entries;
    this.#order = order;
    this.#zoom = zoom;
  }

  /** How far down the page an element is, with no need for layout. @param {string} id @returns {number} */
  topOf(id) {
    const twin = this.#entries.get(id)?.twin;
    if (!twin) return NaN;
    return twin[2][1] * this.#zoom + (twin[1] ? this.topOf(twin[1]) : 0);
  }

  /** Moves as few elements as it can, since one that is moved loses the focus. @param {Map<string, Entry>} entries */
  #arrange(entries) {
    const focused = document.activeElement;
    const stops = [...this.root.querySelectorAll(FOCUSABLE)];
    for (const [id, { element }] of this.#entries) if (!entries.has(id)) element.remove();
    /** @type {Map<Element, Element>} */
    const lastChild = new Map();
    for (const { element, twin } of entries.values()) {
      const parent = entries.get(twin[1])?.element ?? this.root;
      const next = lastChild.has(parent) ? lastChild.get(parent)?.nextSibling : parent.firstChild;
      if (next !== element) parent.insertBefore(element, next ?? null);
      lastChild.set(parent, element);
    }
    if (!focused || focused === document.activeElement || !stops.includes(focused)) return;
    // A field would open a phone's keyboard unasked.
    const heir = stops
      .slice(0, stops.indexOf(focused) + 1)
      .findLast((stop) => stop.isConnected && (stop === focused || stop.tagName !== "INPUT"));
    /** @type {HTMLElement | undefined} */ (heir)?.focus({ preventScroll: true });
  }
}
