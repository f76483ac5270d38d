// Brings the document into line with each frame.
import { Twins } from "./twins.js";
import { textZoom } from "./zoom.js";

/** @typedef {[height: number, zoom: number, isOneColumn: number, theme: string, language: string, title: string, notices: string, announcement: string, cover: number]} Frame */

const ANNOUNCE_AFTER_MS = 400;

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} name @param {string} value */
function setVariable(name, value) {
  const { style } = document.documentElement;
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

/** @param {HTMLElement} root */
export function documentServices(root) {
  const twins = new Twins(root);
  let lastFacts = "";
  let announcing = 0;
  /** @type {(() => void) | null} */
  let afterFrame = null;

  /** @param {Frame} frame */
  function showFacts([height, zoom, , theme, language, title, notices, announcement, cover]) {
    const html = document.documentElement;
    root.style.height = `${height * zoom * textZoom()}px`;
    setVariable("--zoom", String(zoom));
    setVariable("--cover", `${cover * zoom * textZoom()}px`);
    if (html.dataset.theme !== theme) html.dataset.theme = theme;
    if (html.lang !== language) html.lang = language;
    if (document.title !== title) document.title = title;
    if (byId("notices").textContent !== notices) byId("notices").textContent = notices;
    // Only once the typing has stopped.
    clearTimeout(announcing);
    if (byId("announcer").textContent === announcement) return;
    announcing = window.setTimeout(() => (byId("announcer").textContent = announcement), ANNOUNCE_AFTER_MS);
  }

  return {
    /** @param {string} facts @param {string} changes */
    showTwins(facts, changes) {
      /** @type {Frame} */
      const frame = JSON.parse(facts);
      // What stays on top moves with every scroll.
      const anchor = document.activeElement?.matches("#stage *") ? "" : (document.activeElement?.id ?? "");
      const before = twins.topOf(anchor);
      twins.show(JSON.parse(changes), frame[1] * textZoom());
      // In one column, a message that appears above a control must not push it from under the finger.
      const shift = frame[2] ? twins.topOf(anchor) - before : 0;
      const scrolled = shift ? scrollY : 0;
      if (facts + textZoom() !== lastFacts) showFacts(frame);
      lastFacts = facts + textZoom();
      if (shift && scrolled > 0 && before > scrolled && before < scrolled + innerHeight) scrollTo(scrollX, scrolled + shift);
      afterFrame?.();
      afterFrame = null;
    },

    /** @param {string} id */
    reveal(id) {
      afterFrame = () => document.getElementById(id)?.scrollIntoView({ block: "nearest" });
    },

    /** @param {string} id */
    raise(id) {
      afterFrame = () => document.getElementById(id)?.scrollIntoView({ block: "start" });
    },

    /** @param {string} id */
    focus(id) {
      afterFrame = () => {
        const element = document.getElementById(id);
        const top = element?.getBoundingClientRect().top ?? 0;
        element?.focus({ preventScroll: true });
        if (top < 0 || top > innerHeight / 2) element?.scrollIntoView({ block: "start" });
      };
    },
  };
}
