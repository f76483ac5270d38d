// What is said before the page can speak for itself, or when it cannot run.
import { byId } from "./document.js";

/** Model-translated, like the rest of the page. */
const MESSAGES = {
  loading: { en: "Loading…", ru: "Загрузка…", uk: "Завантаження…" },
  simd: {
    en: "This calculator needs WebAssembly with SIMD, which this browser lacks. Update the browser, or try another. On an iPhone or a Mac, Lockdown Mode switches it off: exclude this site from that mode.",
    ru: "Калькулятору нужен WebAssembly с SIMD, а в этом браузере его нет. Обновите браузер или откройте другой. На iPhone и Mac его отключает режим блокировки: исключите из него этот сайт.",
    uk: "Калькулятору потрібен WebAssembly із SIMD, а в цьому браузері його немає. Оновіть браузер або відкрийте інший. На iPhone і Mac його вимикає режим карантину: виключіть із нього цей сайт.",
  },
  arithmetic: {
    en: "This browser got a known answer wrong, so the calculator shows no numbers in it. Update the browser, or try another.",
    ru: "Этот браузер ошибся в задаче с известным ответом, поэтому калькулятор не показывает в нём чисел. Обновите браузер или откройте другой.",
    uk: "Цей браузер помилився в задачі з відомою відповіддю, тому калькулятор не показує в ньому чисел. Оновіть браузер або відкрийте інший.",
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
  failure: {
    en: "The calculator has stopped because of an error of its own. Your design is still in this page's link: reload the page to go on.",
    ru: "Калькулятор остановился из-за собственной ошибки. Ваш проект остался в ссылке на эту страницу: обновите её, чтобы продолжить.",
    uk: "Калькулятор зупинився через власну помилку. Ваш проєкт залишився в посиланні на цю сторінку: оновіть її, щоб продовжити.",
  },
  afresh: {
    en: "If it stops again, copy the link and open another design.",
    ru: "Если это повторится, скопируйте ссылку и откройте другой проект.",
    uk: "Якщо це повториться, скопіюйте посилання й відкрийте інший проєкт.",
  },
};

// The page opens on the last design, which may be the one that stops it.
const PLAIN_DESIGN = "#section.type=rectangular&section.a=28.8&section.b=18.93&section.length=auto&wavelength=32&tab=ellipticity";

// Kept, since it leaves the document while the page runs.
const status = byId("status");
const [message, progress] = [byId("status-message"), /** @type {HTMLProgressElement} */ (byId("status-progress"))];
byId("status-stalled").remove();

/** @param {keyof MESSAGES} kind @param {string} [cause] Of a failure, for a report of it. */
export function showStatus(kind, cause) {
  // Once the page has run, it has set the language that the user chose.
  const wanted = status.isConnected ? navigator.languages : [document.documentElement.lang];
  const known = /** @type {"en"} */ (wanted.map((tag) => tag.split("-")[0]).find((code) => code in MESSAGES.loading) ?? "en");
  document.body.prepend(status);
  message.lang = known;
  message.textContent = MESSAGES[kind][known];
  if (kind === "loading") return;
  message.setAttribute("role", "alert");
  progress.remove();
  if (kind !== "failure") return;
  status.append(
    Object.assign(document.createElement("a"), { href: PLAIN_DESIGN, lang: known, textContent: MESSAGES.afresh[known] }),
    Object.assign(document.createElement("samp"), { textContent: cause?.slice(0, 200) }),
  );
}

export const hideStatus = () => status.remove();

/** @param {number} share */
export function showProgress(share) {
  progress.value = share;
}
