/** Fetches an attempt when it is opened. If that fails, the link to its own page stays. */
import { adapt } from "./page.js";

/** @param {HTMLAnchorElement} link */
async function load(link) {
  link.ariaBusy = "true";
  const markup = await fetch(link.href)
    .then((response) => (response.ok ? response.text() : ""))
    .catch(() => "");
  link.ariaBusy = null;
  const attempt = new DOMParser().parseFromString(markup, "text/html").getElementById("attempt");
  const place = link.parentElement;
  if (!attempt || !place) return;
  place.replaceChildren(...attempt.childNodes);
  adapt(place);
}

document.addEventListener(
  "toggle",
  ({ target }) => {
    if (!(target instanceof HTMLDetailsElement && target.open)) return;
    const link = target.querySelector(":scope > div > a[data-attempt]:not([aria-busy])");
    if (link instanceof HTMLAnchorElement) load(link);
  },
  true,
);
