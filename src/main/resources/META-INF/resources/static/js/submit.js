/** Submits without leaving the page, once however often the button is pressed. */
/** @import { Letter } from "./outbox.js" */
import { signInLink } from "./drafts.js";
import { announce, find, html, update } from "./dom.js";
import { Refused } from "./http.js";
import { Outbox, newLetter } from "./outbox.js";
import { localizeTimes } from "./page.js";
import { say } from "./words.js";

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
  const outbox = new Outbox(form.action);
  // The key lasts while the answer does, so that a repeat never costs a second attempt.
  let last = newLetter("");

  /** @param {boolean} busy */
  function showBusy(busy) {
    form.toggleAttribute("data-busy", busy);
    form.querySelector("[type=submit]")?.setAttribute("aria-disabled", String(busy));
  }

  /** @param {Letter} letter */
  async function send(letter) {
    last = letter;
    showBusy(true);
    update(status, html("p", { class: "muted" }, say("grading")));
    try {
      refresh(
        await outbox.send(letter, (refused, seconds) => {
          // While this one waits, a better answer must still be able to arrive in time.
          showBusy(false);
          const why = letter.receipt ? "received" : refused.status ? "busy" : "offline";
          update(status, html("p", { class: "notice warn" }, say(`retry-${why}`, seconds)));
        }),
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
  }

  addEventListener("beforeunload", (event) => outbox.isEmpty || event.preventDefault());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (form.hasAttribute("data-busy") || outbox.isSending(box.value)) return;
    if (!box.value.trim())
      return update(status, html("p", { class: "notice warn" }, say("nothing-to-submit")));
    send(last.answer === box.value ? last : newLetter(box.value));
  });
  outbox.unsent().forEach(send);
}
