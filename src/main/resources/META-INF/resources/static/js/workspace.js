/** The page of one problem, assigned or for practice. */
import "./attempts.js";
import { announce, find, html, update } from "./dom.js";
import { keepDrafts } from "./drafts.js";
import { withoutLayout } from "./editor/answer.js";
import { mountEditor } from "./editor/editor.js";
import { submitInPlace } from "./submit.js";
import { say } from "./words.js";

const form = find("#answer-form", HTMLFormElement);
const root = find("[data-editor]", HTMLElement);
const { answer, box, simulator, setup } = mountEditor(root);
const { draftAddress, draftModel = "", draftAt = 0 } = form.dataset;

/** Says so if the result on the page is not of the answer in the editor. */
function markOutdated() {
  const outcome = document.querySelector("[data-answer]");
  /** @param {string} text */
  const meaning = (text) => withoutLayout(text.replaceAll("\r", "")).trim();
  outcome
    ?.querySelector(".outdated")
    ?.toggleAttribute(
      "hidden",
      meaning(outcome.getAttribute("data-answer") ?? "") === meaning(answer.text),
    );
}

submitInPlace(form, box, () => {
  markOutdated();
  answer.dispatchEvent(new Event("submitted"));
});
answer.addEventListener("change", markOutdated);

document.addEventListener("click", async (event) => {
  const control =
    event.target instanceof Element && event.target.closest("[data-replay], [data-reopen]");
  if (!(control instanceof HTMLElement)) return;
  event.preventDefault();
  const { replay, expected, reopen } = control.dataset;
  if (reopen !== undefined) {
    const shown = control.closest("details")?.querySelector(".sent")?.textContent ?? "";
    // A long answer is on the page only in part, and the button has the address of the whole.
    const response = reopen ? await fetch(reopen).catch(() => null) : new Response(shown);
    if (!response?.ok || response.redirected) {
      const trouble = response ? say("failed", response.status) : say("offline");
      return update(
        find("#submit-status", HTMLElement),
        html("p", { class: "notice bad" }, trouble),
      );
    }
    await answer.load(await response.text());
    announce(say("reopened"));
    root.querySelector(/** @type {"button"} */ ("[role=tab][aria-selected=true]"))?.focus();
  } else if (replay !== undefined) {
    await simulator?.replay(replay, expected);
  }
  root.scrollIntoView({ block: root.offsetHeight < innerHeight ? "nearest" : "start" });
});

await keepDrafts(
  answer,
  setup.task,
  { answer: box.value, model: draftModel, at: Number(draftAt) },
  draftAddress,
  find("#draft-status", HTMLElement),
);
document.body.dataset.ready = "";
