/** Keeps the preview in step with the form, by asking for the page again and taking its parts. */
import { find, html } from "../dom.js";

const PAUSE_MS = 400;
const PARTS = ["#preview-fault", "#preview-task", "#preview-trial"];

const form = find("#manuscript", HTMLFormElement);
const entries = () =>
  new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));

let shown = entries().toString();
let timer = 0;
let asking = false;

// A page that came from a post holds work that is nowhere else.
let unsaved = location.search === "" && document.querySelector("#preview-task .empty") === null;

/** @param {Document} page */
function take(page) {
  for (const selector of PARTS) {
    const part = find(selector, HTMLElement);
    const opened = [...part.querySelectorAll("details")].map((details) => details.open);
    part.replaceChildren(...find(selector, HTMLElement, page).childNodes);
    part.querySelectorAll("details").forEach((details, index) => (details.open = !!opened[index]));
  }
  find("#seed-choice", HTMLElement).hidden = find("#seed-choice", HTMLElement, page).hidden;
}

/** One request at a time, so that an old reply never replaces a newer one. */
async function refresh() {
  const body = entries();
  if (asking || body.toString() === shown) return;
  asking = true;
  try {
    const response = await fetch(form.action, { method: "POST", body });
    const seconds = Number(response.headers.get("Retry-After"));
    if (seconds) {
      asking = false;
      timer = setTimeout(refresh, seconds * 1000);
      return;
    }
    take(new DOMParser().parseFromString(await response.text(), "text/html"));
  } catch {
    const stale = html("p", { class: "notice bad" }, form.dataset.stale);
    find("#preview-fault", HTMLElement).replaceChildren(stale);
  }
  shown = body.toString();
  asking = false;
  await refresh();
}

form.addEventListener("input", (event) => {
  clearTimeout(timer);
  if (event.target instanceof HTMLElement && "reshapes" in event.target.dataset) {
    sessionStorage.setItem("author-focus", event.target.getAttribute("name") ?? "");
    form.requestSubmit();
    return;
  }
  unsaved ||= entries().toString() !== shown;
  timer = setTimeout(refresh, PAUSE_MS);
});
form.addEventListener("submit", () => (unsaved = false));
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

// A choice that reshapes the form loads the page anew, and the keyboard must not lose its place.
const chosen = form.elements.namedItem(sessionStorage.getItem("author-focus") ?? "");
sessionStorage.removeItem("author-focus");
if (chosen instanceof HTMLElement) chosen.focus();

// On a slow connection, such a choice may have been made before this script came.
for (const select of form.querySelectorAll("select[data-reshapes]")) {
  const option = select instanceof HTMLSelectElement ? select.selectedOptions[0] : undefined;
  if (option && !option.defaultSelected && select.querySelector("[selected]")) form.requestSubmit();
}
