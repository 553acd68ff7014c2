/** The page of one problem, assigned or for practice. */
import { announce, find } from "./dom.js";
import { keepDrafts } from "./drafts.js";
import { mountEditor } from "./editor/editor.js";
import { submitInPlace } from "./submit.js";
import { say } from "./words.js";

const form = find("#answer-form", HTMLFormElement);
const root = find("[data-editor]", HTMLElement);
const { answer, box, simulator, setup } = mountEditor(root);
const { draftAddress, draftModel = "", draftAt = 0 } = form.dataset;

submitInPlace(form, box);

document.addEventListener("click", async (event) => {
  const control =
    event.target instanceof Element && event.target.closest("[data-replay], [data-reopen]");
  if (!(control instanceof HTMLElement)) return;
  event.preventDefault();
  const { replay, reopen } = control.dataset;
  if (reopen !== undefined) {
    await answer.load(control.closest("details")?.querySelector(".sent")?.textContent ?? "");
    announce(say("reopened"));
    root.querySelector(/** @type {"button"} */ ("[role=tab][aria-selected=true]"))?.focus();
  } else if (replay !== undefined) {
    await simulator?.replay(replay);
  }
  root.scrollIntoView({ block: "start" });
});

await keepDrafts(
  answer,
  setup.task,
  { answer: box.value, model: draftModel, at: Number(draftAt) },
  draftAddress,
  find("#draft-status", HTMLElement),
);
document.body.dataset.ready = "";
