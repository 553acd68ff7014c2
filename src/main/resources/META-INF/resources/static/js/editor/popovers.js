/** The small forms that open on the diagram, for a state's name and an arrow's label. */
/** @import { Child } from "../dom.js" */
/** @import { Diagram, Pair } from "./diagram.js" */
/** @import { Point } from "./types.js" */
import { announce, button, field, html, rich, update } from "../dom.js";
import { say } from "../words.js";
import { iconButton } from "./icons.js";
import { slotControl, splitSymbols } from "./labels.js";
import { movesBetween, nameFault, rename, setMoves, stateNamed, tidyName } from "./sketch.js";
import { symbolBar } from "./symbols.js";

/**
 * Enter, Done and leaving it all keep what was typed; Escape drops it.
 * @param {Diagram} diagram
 * @param {Point} near
 * @param {string} title
 * @param {Child[]} content
 * @param {Child[]} actions
 * @param {(confirmed: boolean) => string} keep gives a fault, or nothing once it has kept all
 */
function openPopover(diagram, near, title, content, actions, keep) {
  const { canvas, stage } = diagram;
  const listening = new AbortController();
  const fault = html("p", { class: "fault", role: "alert" });
  const popover = html(
    "div",
    { class: "popover", role: "dialog", "aria-label": title, tabindex: -1 },
    html("p", { class: "hint" }, title),
    content,
    fault,
    html(
      "div",
      { class: "row" },
      button(say("done"), confirm, { class: "small primary" }),
      actions,
    ),
  );

  function close(refocus = true) {
    listening.abort();
    popover.remove();
    if (refocus) canvas.element.focus({ preventScroll: true });
  }

  function confirm() {
    const found = keep(true);
    if (found) update(fault, rich(found));
    else close();
  }

  /** @param {Event} event */
  function leave(event) {
    if (event.composedPath().includes(popover)) return;
    const onCanvas = event.composedPath().includes(canvas.element);
    keep(false);
    close(onCanvas);
    if (onCanvas) event.preventDefault();
  }

  popover.addEventListener("keydown", (event) => {
    if (event.key === "Escape") close();
    else if (event.key === "Enter" && !(event.target instanceof HTMLButtonElement)) confirm();
    else return;
    event.preventDefault();
  });
  stage.append(popover);
  const { x, y } = canvas.placeOf(near);
  popover.style.left = `${Math.max(4, Math.min(x - popover.offsetWidth / 2, stage.clientWidth - popover.offsetWidth - 4))}px`;
  popover.style.top = `${Math.max(4, Math.min(y + 36, stage.clientHeight - 60))}px`;
  for (const type of ["pointerdown", "focusin"])
    document.addEventListener(type, leave, { capture: true, signal: listening.signal });
  return close;
}

/**
 * @param {Diagram} diagram
 * @param {string} old
 */
export function editState(diagram, old) {
  const { answer } = diagram;
  const state = stateNamed(answer.model, old);
  if (!state) return;
  const nameField = field({ value: old });
  const outputField = field({ value: state.output });
  const content = [
    html("label", { class: "field" }, say("name"), nameField),
    answer.model.type === "moore" && html("label", { class: "field" }, say("output"), outputField),
  ];
  openPopover(diagram, state, say("state-named", old), content, [], () => {
    const name = tidyName(nameField.value);
    const fault = name === old ? "" : nameFault(answer.model, name);
    if (fault) return fault;
    answer.edit((sketch) => {
      Object.assign(stateNamed(sketch, old) ?? {}, { output: outputField.value.trim() });
      rename(sketch, old, name);
    });
    diagram.select([name]);
    return "";
  });
  nameField.focus();
  nameField.select();
}

/**
 * @param {Diagram} diagram
 * @param {Pair} pair
 * @param {boolean} adding whether to offer a row for one more transition
 */
export function editArrow(diagram, { from, to }, adding) {
  const { answer, setup } = diagram;
  const { slots } = diagram.formalism;
  const oneField = slots.length === 1;
  const labels = movesBetween(answer.model, from, to).map(({ fields }) => fields);
  const rows = html("tbody");

  /** @param {string[]} fields */
  function addRow(fields) {
    const row = html(
      "tr",
      {},
      slots.map((slot, index) =>
        html("td", {}, slotControl(slot, fields[index] ?? "", { "aria-label": slot.label })),
      ),
    );
    if (!oneField)
      row.append(
        html(
          "td",
          {},
          iconButton("close", say("remove-transition"), () => {
            row.closest("div")?.focus();
            row.remove();
          }),
        ),
      );
    rows.append(row);
    return row;
  }

  /** @param {HTMLElement} row */
  function focus(row) {
    const first = row.querySelector("input");
    first?.focus();
    first?.setSelectionRange(first.value.length, first.value.length);
  }

  /** @param {boolean} confirmed */
  function keep(confirmed) {
    const typed = [...rows.rows]
      .filter(
        (row) => confirmed || [...row.querySelectorAll("input")].some(({ value }) => value.trim()),
      )
      .map((row) =>
        [...row.querySelectorAll(/** @type {"input"} */ ("input, select"))].map(
          ({ value }, index) => value.trim() || slots[index].fallback,
        ),
      );
    const kept = typed.flatMap(([read, ...rest]) =>
      splitSymbols(read).map((symbol) => [symbol, ...rest]),
    );
    answer.edit((sketch) => setMoves(sketch, from, to, kept));
    if (kept.length)
      announce(`${say("arrow", from, to)}: ${kept.map(diagram.formalism.label).join("; ")}`);
    return "";
  }

  const shown = oneField
    ? [[labels.flat().join(", ") + (adding && labels.length ? ", " : "")]]
    : adding
      ? [...labels, []]
      : labels;
  const made = shown.map(addRow);
  const table = html(
    "table",
    { class: "cells" },
    html(
      "thead",
      {},
      html(
        "tr",
        {},
        slots.map(({ label }) => html("th", { scope: "col" }, label)),
      ),
    ),
    rows,
  );
  const signs = [
    ...setup.alphabet,
    ...new Set(slots.filter(({ choices }) => !choices).map(({ fallback }) => fallback)),
  ].filter(Boolean);
  const actions = [
    !oneField && button(say("add-transition"), () => focus(addRow([]))),
    labels.length > 0 &&
      button(
        say("delete"),
        () => {
          rows.replaceChildren();
          keep(true);
          close();
        },
        { class: "small danger" },
      ),
  ];
  const ends = answer.model.states.filter(({ name }) => name === from || name === to);
  const near = {
    x: (ends[0].x + ends[ends.length - 1].x) / 2,
    y: (ends[0].y + ends[ends.length - 1].y) / 2,
  };
  const close = openPopover(
    diagram,
    near,
    say("arrow", from, to),
    [table, symbolBar(signs, table, oneField ? ", " : "")],
    actions,
    keep,
  );
  focus(made[adding ? made.length - 1 : 0]);
}
