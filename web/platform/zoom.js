// Measures the two kinds of zoom that a browser does not report.

// As in page.css.
const GAUGE_EM_PX = 100;

const gauge = /** @type {HTMLElement} */ (document.getElementById("gauge"));
let letters = 1;
let hairline = 1;

/** How much larger than asked the browser makes letters, as Firefox's text-only zoom does. The whole page follows. */
export const textZoom = () => letters;

/** WebKit leaves page zoom out of devicePixelRatio, but still makes the thinnest border one pixel of the screen. */
export const pixelRatio = () => (1 / hairline > 1.05 * devicePixelRatio ? 1 / hairline : devicePixelRatio);

/** @param {() => void} onChange */
export function watchZoom(onChange) {
  function measure() {
    const style = getComputedStyle(gauge);
    letters = Math.round(parseFloat(style.width)) / GAUGE_EM_PX || 1;
    hairline = parseFloat(style.borderTopWidth) || 1;
    onChange();
  }
  measure();
  new ResizeObserver(measure).observe(gauge);
  addEventListener("resize", measure);
}
