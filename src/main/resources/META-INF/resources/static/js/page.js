/** What every page does: local times, legible diagrams, menus that close, and questions before a risky form. */

const LEAST_SCALE = 0.6;

const moments = new Intl.DateTimeFormat(document.documentElement.lang, {
  dateStyle: "medium",
  timeStyle: "short",
});

/**
 * Shows the times below an element in the browser's zone.
 * @param {ParentNode} root
 */
export function localizeTimes(root) {
  for (const time of root.querySelectorAll("time")) {
    time.textContent = moments.format(new Date(time.dateTime));
  }
}

/** @returns {NodeListOf<HTMLDetailsElement>} */
const openMenus = () => document.querySelectorAll("details.menu[open]");

/**
 * Fits what the server sent to this browser. A wide diagram shrinks only while it stays legible,
 * and then it scrolls.
 * @param {ParentNode} root
 */
export function adapt(root) {
  localizeTimes(root);
  for (const diagram of root.querySelectorAll(/** @type {"svg"} */ (".scroll > svg.diagram"))) {
    diagram.style.minWidth = `${LEAST_SCALE * diagram.width.baseVal.value}px`;
  }
}

adapt(document);

for (const type of ["click", "focusin"]) {
  document.addEventListener(type, (event) => {
    for (const menu of openMenus()) menu.open = event.composedPath().includes(menu);
  });
}

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  for (const menu of openMenus()) {
    menu.open = false;
    menu.querySelector("summary")?.focus();
  }
});

document.addEventListener("submit", (event) => {
  const question = event.target instanceof HTMLFormElement && event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
