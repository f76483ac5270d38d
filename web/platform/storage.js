// What is kept between visits. A design with long measured data outgrows localStorage, and goes to IndexedDB.
import { ifAllowed } from "./address.js";

const PREFIX = "phasing-section.";
const LONGEST_LOCAL = 1_000_000;
const IN_DATABASE = "in the database";

/** @param {IDBRequest} request @returns {Promise<any>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));

/** @param {(store: IDBObjectStore) => IDBRequest} ask */
async function inDatabase(ask) {
  const opening = indexedDB.open("phasing-section");
  opening.onupgradeneeded = () => opening.result.createObjectStore("kept");
  const transaction = /** @type {IDBDatabase} */ (await resultOf(opening)).transaction("kept", "readwrite");
  const request = ask(transaction.objectStore("kept"));
  // A lack of room shows only when the whole of it ends.
  await new Promise((oncomplete, onabort) => Object.assign(transaction, { oncomplete, onabort }));
  return request.result;
}

/** @param {string} key */
const recallLocal = (key) => ifAllowed(() => localStorage.getItem(PREFIX + key)) ?? "";

/** @returns {Promise<string>} */
export async function storedDesign() {
  const local = recallLocal("design");
  return local === IN_DATABASE ? ((await inDatabase((store) => store.get("design")).catch(() => "")) ?? "") : local;
}

/** @param {string} design As storedDesign gave it. @param {import("./input.js").Send} send */
export function storageServices(design, send) {
  return {
    /** @param {string} key */
    recall: (key) => (key === "design" ? design : recallLocal(key)),

    /** @param {string} key @param {string} value */
    remember(key, value) {
      const isLong = value.length > LONGEST_LOCAL;
      if (isLong && value !== design) inDatabase((store) => store.put(value, key)).catch(() => send("", "not-kept"));
      if (key === "design") {
        if (!isLong && design.length > LONGEST_LOCAL) inDatabase((store) => store.delete(key)).catch(() => {});
        design = value;
      }
      ifAllowed(() => localStorage.setItem(PREFIX + key, isLong ? IN_DATABASE : value));
    },
  };
}
