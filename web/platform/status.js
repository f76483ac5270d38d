// What is said before the page can speak for itself, or when it cannot run.
import { byId } from "./document.js";

/** Model-translated, like the rest of the page. */
const MESSAGES = {
  loading: { en: "Loading…", ru: "Загрузка…", uk: "Завантаження…" },
  simd: {
    en: "This calculator needs WebAssembly with SIMD, which this browser lacks. Update the browser, or try another.",
    ru: "Калькулятору нужен WebAssembly с SIMD, а в этом браузере его нет. Обновите браузер или откройте другой.",
    uk: "Калькулятору потрібен WebAssembly із SIMD, а в цьому браузері його немає. Оновіть браузер або відкрийте інший.",
  },
  webgl: {
    en: "This calculator needs WebGL, which is missing or switched off in this browser. Switch it on, or try another.",
    ru: "Калькулятору нужен WebGL, а в этом браузере его нет или он выключен. Включите его или откройте другой браузер.",
    uk: "Калькулятору потрібен WebGL, а в цьому браузері його немає або його вимкнено. Увімкніть його чи відкрийте інший браузер.",
  },
  download: {
    en: "The calculator did not load. Check the connection and reload the page.",
    ru: "Калькулятор не загрузился. Проверьте соединение и обновите страницу.",
    uk: "Калькулятор не завантажився. Перевірте з’єднання й оновіть сторінку.",
  },
};

/** @param {keyof MESSAGES} kind */
export function showStatus(kind) {
  const known = navigator.languages.map((tag) => tag.split("-")[0]).find((code) => code in MESSAGES.loading) ?? "en";
  const message = byId("status-message");
  message.lang = known;
  message.textContent = MESSAGES[kind][/** @type {"en"} */ (known)];
  if (kind === "loading") return;
  message.setAttribute("role", "alert");
  byId("status-progress").remove();
}

/** @param {number} share */
export function showProgress(share) {
  /** @type {HTMLProgressElement} */ (byId("status-progress")).value = share;
}
