/** Fetches the proof that this browser began the launch, and offers the way in. */
import { ask } from "./storage.js";

const launch = /** @type {HTMLFormElement} */ (document.getElementById("launch"));
const proof = (await ask(launch, "get_data", () => show("silent")))?.value;

/** @param {string} id */
function show(id) {
  for (const part of launch.parentElement?.querySelectorAll("[id]") ?? []) {
    part.toggleAttribute("hidden", part.id !== id);
  }
}

if (proof) {
  /** @type {HTMLInputElement} */ (launch.elements.namedItem("proof")).value = proof;
  launch.addEventListener("submit", () => show("opened"));
  // A picker needs no session, so it stays in the frame. A new window needs a click.
  if (launch.target) show("launch");
  else launch.submit();
} else {
  show("refused");
}
