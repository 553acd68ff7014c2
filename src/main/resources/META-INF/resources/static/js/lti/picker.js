/** Narrows the list of exercises, counts the chosen ones, and tells the server our time zone. */
import { matching } from "../names.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("new"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const chosen = /** @type {HTMLElement} */ (document.getElementById("chosen"));
const zone = /** @type {HTMLInputElement} */ (form.elements.namedItem("zone"));

function update() {
  const matches = matching(search.value);
  for (const topic of form.querySelectorAll("fieldset")) {
    for (const offer of topic.querySelectorAll("label")) {
      offer.hidden = !matches(`${offer.textContent} ${offer.dataset.words}`);
    }
    topic.hidden = !topic.querySelector("label:not([hidden])");
  }
  const count = form.querySelectorAll(":checked").length;
  chosen.textContent = count ? `(${count})` : "";
}

zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
form.addEventListener("input", update);
search.addEventListener("keydown", (event) => {
  if (event.key === "Enter") event.preventDefault();
});
update();
