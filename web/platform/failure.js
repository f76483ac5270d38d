// After an exception the module's stack and memory cannot be trusted. So nothing calls it again, and the page gives way
// to a plain message. The address already holds the design, and a reload opens it.
import { byId } from "./document.js";
import { showStatus } from "./status.js";

let hasFailed = false;

/** @param {unknown} error */
export function fail(error) {
  if (hasFailed) return;
  hasFailed = true;
  console.error(error);
  byId("canvas").hidden = true;
  byId("twins").hidden = true;
  byId("twins").replaceChildren();
  showStatus("failure", String(error));
  addEventListener("hashchange", () => location.reload());
}

/**
 * Every call into the running module goes through here.
 * @param {() => number | void} action
 * @returns {number} Its result, or 0, which is also the wish for nothing.
 */
export function guarded(action) {
  try {
    return hasFailed ? 0 : (action() ?? 0);
  } catch (error) {
    fail(error);
    return 0;
  }
}
