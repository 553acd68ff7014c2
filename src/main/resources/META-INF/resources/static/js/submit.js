/** Submits without leaving the page, once however often the button is pressed. */
import { signInLink } from "./drafts.js";
import { announce, find, html, update } from "./dom.js";
import { Refused, persist, post } from "./http.js";
import { localizeTimes } from "./page.js";
import { say } from "./words.js";

const MOST_TRIES = 60;

const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/**
 * Takes over the parts of the page that a submission changes.
 * @param {string} markup the page as it now is
 */
function refresh(markup) {
  const page = new DOMParser().parseFromString(markup, "text/html");
  localizeTimes(page);
  for (const part of document.querySelectorAll("[data-live]")) {
    part.replaceChildren(...(page.getElementById(part.id)?.childNodes ?? []));
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLTextAreaElement} box
 * @param {() => void} onResult
 */
export function submitInPlace(form, box, onResult) {
  const status = find("#submit-status", HTMLElement);
  // The key lasts while the answer does, so that a repeat never costs a second attempt.
  let last = { answer: "", key: newKey() };

  /** @param {boolean} busy */
  function showBusy(busy) {
    form.toggleAttribute("data-busy", busy);
    form.querySelector("[type=submit]")?.setAttribute("aria-disabled", String(busy));
  }

  addEventListener(
    "beforeunload",
    (event) => form.hasAttribute("data-busy") && event.preventDefault(),
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.hasAttribute("data-busy")) return;
    if (!box.value.trim())
      return update(status, html("p", { class: "notice warn" }, say("nothing-to-submit")));
    if (last.answer !== box.value) last = { answer: box.value, key: newKey() };
    const { answer, key } = last;
    showBusy(true);
    update(status, html("p", { class: "muted" }, say("grading")));
    try {
      const send = () =>
        post(form.action, new URLSearchParams({ answer }), { "Idempotency-Key": key });
      refresh(
        await persist(send, MOST_TRIES, (refused, seconds) =>
          update(
            status,
            html(
              "p",
              { class: "notice warn" },
              say(refused.status ? "retry-busy" : "retry-offline", seconds),
            ),
          ),
        ),
      );
      update(status);
      onResult();
      const result = find("#result", HTMLElement);
      announce(result.innerText);
      result.focus({ preventScroll: true });
      result.scrollIntoView({ block: "nearest" });
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      update(
        status,
        html(
          "p",
          { class: "notice bad" },
          `${error.message} `,
          error.status === 401 && signInLink(),
        ),
      );
    } finally {
      showBusy(false);
    }
  });
}
