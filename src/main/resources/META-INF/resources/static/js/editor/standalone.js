/** Starts every editor on a page that has no use for drafts, such as one where a reference is drawn. */
import { mountEditor } from "./editor.js";

for (const root of document.querySelectorAll("[data-editor]")) {
  const { answer, box } = mountEditor(/** @type {HTMLElement} */ (root));
  answer.addEventListener("change", () => box.dispatchEvent(new Event("input", { bubbles: true })));
  answer.load(box.value);
}
