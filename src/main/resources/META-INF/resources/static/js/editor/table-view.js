/** The table view. Automata that only read get a grid of targets; the others a row a transition. */
/** @import { Child } from "../dom.js" */
/** @import { Answer } from "./answer.js" */
/** @import { Setup, Sketch, State } from "./types.js" */
import { button, field, html, rich, select, update } from "../dom.js";
import { say } from "../words.js";
import { formalismOf } from "./formalism.js";
import { iconButton } from "./icons.js";
import { slotControl } from "./labels.js";
import * as sketches from "./sketch.js";

/** @typedef {{target: HTMLInputElement}} Changed */

/**
 * The states that a cell names. Braces make one name in a DFA, and a set of names in an NFA.
 * @param {Sketch} sketch
 * @param {string} typed
 * @returns {string[]}
 */
function namesIn(sketch, typed) {
  return (sketches.tidyName(typed).match(/\{.*?\}+|[^\s,{}]+/g) ?? []).flatMap((name) => {
    if (sketches.stateNamed(sketch, name)) return [name];
    if (["-", "∅", "{}"].includes(name)) return [];
    return name.startsWith("{") && sketch.type === "nfa"
      ? namesIn(sketch, name.slice(1, -1))
      : [name];
  });
}

/**
 * @param {string} caption
 * @param {string[]} titles the last column, which holds buttons, gets none
 * @param {Child[][]} rows
 */
const table = (caption, titles, rows) =>
  html(
    "div",
    { class: "scroll" },
    html(
      "table",
      { class: "cells", "aria-label": caption },
      html(
        "thead",
        {},
        html(
          "tr",
          {},
          titles.map((title) => html("th", { scope: "col" }, title)),
          html("td"),
        ),
      ),
      html(
        "tbody",
        {},
        rows.map((cells) =>
          html(
            "tr",
            {},
            cells.map((cell) => html("td", {}, cell)),
          ),
        ),
      ),
    ),
  );

/**
 * @param {Answer<Sketch>} answer
 * @param {Setup} setup
 */
export function tableView(answer, setup) {
  const view = html("div", { class: "stack", tabindex: -1 });
  let fault = "";

  /**
   * Makes the change unless it brings in an unfit name.
   * @param {(sketch: Sketch) => unknown} change
   * @param {string[]} newNames
   */
  function edit(change, newNames = []) {
    fault = newNames.map((name) => sketches.nameFault(answer.model, name)).find(Boolean) ?? "";
    if (!fault) answer.edit(change);
    show();
  }

  /** @type {(label: string, change: (sketch: Sketch) => unknown) => HTMLElement} */
  const remover = (label, change) =>
    iconButton("close", label, () => {
      view.focus();
      edit(change);
    });

  /**
   * @param {string} from
   * @param {string} symbol
   */
  function targetCell(from, symbol) {
    /** @type {(move: Sketch["moves"][number]) => boolean} */
    const inCell = (move) => move.from === from && move.fields[0] === symbol;
    /** @param {Changed} event */
    function onchange({ target }) {
      const names = [...new Set(namesIn(answer.model, target.value))];
      const unknown = names.filter((name) => !sketches.stateNamed(answer.model, name));
      edit((sketch) => {
        for (const name of unknown) sketches.addState(sketch, name);
        sketch.moves = [
          ...sketch.moves.filter((move) => !inCell(move)),
          ...names.map((to) => ({ from, to, fields: [symbol] })),
        ];
      }, unknown);
    }
    const value = answer.model.moves
      .filter(inCell)
      .map(({ to }) => to)
      .join(", ");
    return field({ value, "aria-label": say("target", from, symbol), onchange });
  }

  /**
   * @param {State} state
   * @param {boolean} accepts
   */
  function stateCells(state, accepts) {
    const { name } = state;
    /** @type {(mark: "start" | "accept", title: string) => HTMLElement} */
    const box = (mark, title) =>
      html("input", {
        type: "checkbox",
        checked: state[mark],
        "aria-label": `${title}: ${name}`,
        onchange: () => edit((sketch) => sketches.toggle(sketch, [name], mark)),
      });
    /** @param {Changed} event */
    function onchange({ target }) {
      const typed = sketches.tidyName(target.value);
      edit((sketch) => sketches.rename(sketch, name, typed), typed === name ? [] : [typed]);
    }
    return [
      field({ value: name, "aria-label": `${say("name")}: ${name}`, onchange }),
      box("start", say("start")),
      accepts && box("accept", say("accepting")),
      answer.model.type === "moore" &&
        field({
          value: state.output,
          "aria-label": `${say("output")}: ${name}`,
          onchange: (/** @type {Changed} */ { target }) =>
            edit((sketch) =>
              Object.assign(sketches.stateNamed(sketch, name) ?? {}, {
                output: target.value.trim(),
              }),
            ),
        }),
    ].filter(Boolean);
  }

  /** @param {ReturnType<typeof formalismOf>["slots"]} slots */
  function transitionList(slots) {
    const { states, moves } = answer.model;
    const names = states.map(({ name }) => /** @type {[string, string]} */ ([name, name]));
    const rows = moves.map((move, row) => {
      /** @type {(title: string, put: (move: Sketch["moves"][number], value: string) => unknown) => import("../dom.js").Attributes} */
      const cell = (title, put) => ({
        class: "notation",
        "aria-label": say("cell", row + 1, title),
        onchange: (/** @type {Changed} */ { target }) =>
          edit((sketch) => put(sketch.moves[row], target.value.trim())),
      });
      return [
        select(
          names,
          move.from,
          cell(say("from"), (changed, name) => (changed.from = name)),
        ),
        select(
          names,
          move.to,
          cell(say("to"), (changed, name) => (changed.to = name)),
        ),
        ...slots.map((slot, index) =>
          slotControl(
            slot,
            move.fields[index],
            cell(slot.label, (changed, value) => (changed.fields[index] = value || slot.fallback)),
          ),
        ),
        remover(say("remove-row", row + 1), (sketch) => sketch.moves.splice(row, 1)),
      ];
    });
    function add() {
      const from = moves.at(-1)?.to ?? states[0].name;
      edit((sketch) =>
        sketch.moves.push({
          from,
          to: from,
          fields: slots.map(({ fallback }) => fallback || (setup.alphabet[0] ?? "")),
        }),
      );
      [...view.querySelectorAll("tr")].at(-1)?.querySelector("select")?.focus();
    }
    return [
      table(say("transitions"), [say("from"), say("to"), ...slots.map(({ label }) => label)], rows),
      html("p", {}, button(say("add-transition"), add, { disabled: states.length === 0 })),
    ];
  }

  function addState() {
    edit((sketch) => sketches.addState(sketch, sketches.freshName(sketch)));
    view.querySelector("tbody")?.lastElementChild?.querySelector("input")?.select();
  }

  function show() {
    const { states, moves, type, settings } = answer.model;
    const { slots, accepts } = formalismOf(answer.model, setup);
    const isGrid = slots.length === 1;
    const declared = setup.alphabet.length
      ? setup.alphabet
      : (settings.alphabet ?? "").split(/[\s,]+/);
    const symbols = isGrid
      ? [
          ...new Set([...declared, slots[0].fallback, ...moves.map(({ fields }) => fields[0])]),
        ].filter(Boolean)
      : [];
    const titles = [
      say("state"),
      say("start"),
      ...(accepts ? [say("accepting")] : []),
      ...(type === "moore" ? [say("output")] : []),
      ...symbols,
    ];
    const rows = states.map((state) => [
      ...stateCells(state, accepts),
      ...symbols.map((symbol) => targetCell(state.name, symbol)),
      remover(say("remove-state", state.name), (sketch) =>
        sketches.removeStates(sketch, [state.name]),
      ),
    ]);
    update(
      view,
      table(say("states"), titles, rows),
      html(
        "div",
        { class: "row" },
        button(say("add-state"), addState),
        isGrid && html("span", { class: "hint" }, say("table-hint")),
      ),
      html("p", { class: "fault", role: "alert" }, rich(fault)),
      isGrid ? [] : transitionList(slots),
    );
  }

  answer.addEventListener("change", show);
  show();
  return view;
}
