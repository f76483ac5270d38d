// The address and the clipboard. A sandboxed frame may forbid either.
import { encode } from "uqr";

// Browsers refuse to change the address more than about three times a second for long.
const ADDRESS_INTERVAL_MS = 350;

/** @template T @param {() => T} action */
export function ifAllowed(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** @param {import("./input.js").Send} send */
export function addressServices(send) {
  /** @type {string | null} */
  let waiting = null;
  let isResting = false;
  let code = { text: "", modules: "" };

  function writeAddress() {
    isResting = waiting !== null;
    if (waiting === null) return;
    ifAllowed(() => history.replaceState(null, "", `#${waiting}`));
    waiting = null;
    setTimeout(writeAddress, ADDRESS_INTERVAL_MS);
  }

  addEventListener("hashchange", () => {
    waiting = null;
    send("", "link", location.hash.slice(1));
  });

  return {
    /** @param {string} fragment */
    addressWith: (fragment) => `${location.href.split("#")[0]}#${fragment}`,

    /** @param {string} fragment */
    showInAddress(fragment) {
      waiting = fragment;
      if (!isResting) writeAddress();
    },

    /** @param {string} text */
    copy(text) {
      const writing = ifAllowed(() => navigator.clipboard.writeText(text)) ?? Promise.reject();
      writing.then(
        () => send("", "copied"),
        () => send("", "not-copied"),
      );
    },

    /** @param {string} text */
    qrCode(text) {
      if (text !== code.text) {
        const rows = ifAllowed(() => encode(text, { ecc: "L", border: 0 }).data) ?? [];
        code = { text, modules: rows.flat().map(Number).join("") };
      }
      return code.modules;
    },
  };
}
