/** What staff pages share: lists that filter as one types, copy buttons and progress bars. */
import "../attempts.js";
import { announce } from "../dom.js";
import { matching } from "../names.js";

const POLL_MS = 500;

/**
 * Shows only the entries that have every word of the query, and the groups that have any left.
 * @param {Element} list
 * @param {string} query
 */
function filter(list, query) {
  const matches = matching(query);
  const shown = "[data-words]:not([hidden])";
  for (const entry of list.querySelectorAll("[data-words]")) {
    entry.toggleAttribute("hidden", !matches(entry.getAttribute("data-words") ?? ""));
  }
  for (const group of list.querySelectorAll("[data-group]")) {
    group.toggleAttribute("hidden", !group.querySelector(shown));
  }
  list.querySelector("[data-no-match]")?.toggleAttribute("hidden", !!list.querySelector(shown));
}

/**
 * Copies the field beside the button. A site without HTTPS has no clipboard but the old command.
 * @param {Element} button
 */
async function copy(button) {
  const field = button.previousElementSibling;
  if (!(field instanceof HTMLInputElement)) return;
  field.select();
  if (navigator.clipboard) await navigator.clipboard.writeText(field.value);
  else if (!document.execCommand("copy")) return;
  button.textContent = button.getAttribute("data-copied");
  announce(button.textContent ?? "");
}

/**
 * Moves the bar along with a job on the server, and loads the page again once its state changes.
 * @param {HTMLProgressElement} bar
 */
async function follow(bar) {
  const response = await fetch(bar.dataset.follows ?? "").catch(() => null);
  if (response && response.status < 500) {
    const job = await response.json();
    if (job.state !== bar.dataset.state) return location.reload();
    bar.max = Math.max(1, job.total);
    bar.value = job.done;
  }
  setTimeout(follow, POLL_MS, bar);
}

for (const input of document.querySelectorAll("input")) {
  const list = document.getElementById(input.dataset.filters ?? "");
  if (list) {
    input.addEventListener("input", () => filter(list, input.value));
    input.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  }
  if ("browserZone" in input.dataset)
    input.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
}

for (const button of document.querySelectorAll("[data-copied]")) {
  button.addEventListener("click", () => copy(button));
}

for (const bar of document.querySelectorAll("progress")) {
  if (bar.dataset.follows) follow(bar);
}
