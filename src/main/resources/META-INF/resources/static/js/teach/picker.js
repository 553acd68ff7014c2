/** The assignment form: ticking an exercise in the bank adds a row to the list of chosen ones. */
import { find } from "../dom.js";

const form = find("#plan", HTMLFormElement);
const bank = find("#bank", HTMLElement);
const chosen = find("#chosen", HTMLElement);
const points = new Intl.NumberFormat(document.documentElement.lang);

/**
 * @param {Element} parent
 * @param {string} name
 */
const input = (parent, name) => find(`[name=${name}]`, HTMLInputElement, parent);

/**
 * @param {Element} parent
 * @param {string} name
 */
const number = (parent, name) => Number(input(parent, name).value.replace(",", ".")) || 0;

/** @param {Element} row */
const poolOf = (row) => find("select", HTMLSelectElement, row).value;

/** @param {HTMLInputElement} box */
function add(box) {
  chosen.append(find("#choice", HTMLTemplateElement).content.cloneNode(true));
  const row = find("li:last-child", HTMLElement, chosen);
  input(row, "exercise").value = box.value;
  find(".title", HTMLElement, row).textContent =
    box.parentElement?.querySelector(".title")?.textContent ?? "";
}

/** Brings the ticks, the pools' settings and the total in line with the list. */
function refresh() {
  const rows = [...chosen.children];
  const ids = new Set(rows.map((row) => input(row, "exercise").value));
  for (const box of bank.querySelectorAll("input")) box.checked = ids.has(box.value);
  find("#none-chosen", HTMLElement).hidden = rows.length > 0;
  let total = 0;
  for (const row of rows) {
    const alone = poolOf(row) === "0";
    find("[data-own-points]", HTMLElement, row).hidden = !alone;
    if (alone) total += number(row, "points");
  }
  for (const pool of form.querySelectorAll("[data-pool]")) {
    const used = rows.some((row) => poolOf(row) === pool.getAttribute("data-pool"));
    pool.toggleAttribute("hidden", !used);
    if (used) total += number(pool, "poolChoose") * number(pool, "poolPoints");
  }
  find("#total", HTMLElement).textContent = points.format(total);
}

form.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && bank.contains(target)) {
    if (target.checked) add(target);
    else
      [...chosen.children].find((row) => input(row, "exercise").value === target.value)?.remove();
  }
  refresh();
});

chosen.addEventListener("click", ({ target }) => {
  const row = target instanceof HTMLButtonElement && target.closest("li");
  if (!row) return;
  if (target.dataset.action === "up") {
    // Moving the other row keeps the focus where it is.
    if (row.previousElementSibling) row.after(row.previousElementSibling);
    return;
  }
  const neighbour = row.nextElementSibling ?? row.previousElementSibling;
  row.remove();
  (neighbour ? find("[data-action=remove]", HTMLElement, neighbour) : bank).focus();
  refresh();
});

refresh();
