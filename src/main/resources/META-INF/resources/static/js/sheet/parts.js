/** The fields for each shape of question on a sheet. */
/** @import { Child } from "../dom.js" */
/** @import { Part } from "../editor/types.js" */
import { button, field, html, rich } from "../dom.js";
import { iconButton } from "../editor/icons.js";
import { say } from "../words.js";

/**
 * @typedef {object} Question
 * @property {Part} part
 * @property {string} id of its fieldset
 * @property {string[][]} rows
 * @property {(change: (rows: string[][]) => unknown, burst?: string) => void} edit
 */

const NONE = "-";

/** @param {string} text */
const plain = (text) => text.replaceAll("`", "");

/**
 * @param {Question} question
 * @param {number} row
 * @param {number} column
 */
const cellAt = ({ id }, row, column) =>
  /** @type {HTMLInputElement | null} */ (
    document.querySelector(`#${id} [data-cell="${row},${column}"]`)
  );

/**
 * Adds an empty row, and goes to it.
 * @param {Question} question
 * @param {number} row
 */
function insertRow(question, row) {
  question.edit((rows) =>
    rows.splice(
      row,
      0,
      rows[0].map(() => ""),
    ),
  );
  cellAt(question, row, 0)?.focus();
}

/**
 * @param {Question} question
 * @param {number} row
 */
const removeButton = (question, row) =>
  iconButton("close", say("remove-row", row + 1), () => {
    question.edit((rows) => (rows.length > 1 ? rows.splice(row, 1) : rows[0].fill("")));
    cellAt(question, Math.max(0, row - 1), 0)?.focus();
  });

/**
 * Up and down move between rows. Enter goes down too, and opens a new row where there may be one.
 * @param {Question} question
 * @param {number} row
 * @param {number} column
 * @param {string} label
 */
function cell(question, row, column, label) {
  const { part, rows, edit, id } = question;
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    const atOpenEnd =
      part.shape === "grid" && part.rowNames.length === 0 && row === rows.length - 1;
    if (event.key === "Enter" && (part.shape === "steps" || atOpenEnd))
      insertRow(question, row + 1);
    else cellAt(question, row + step, column)?.focus();
  }
  const widest = Math.max(...rows.map((cells) => cells[column].length));
  return field({
    value: rows[row][column],
    size: Math.max(5, widest + 1),
    "aria-label": plain(label),
    "aria-describedby": `${id}-hint`,
    "data-cell": `${row},${column}`,
    oninput: ({ target }) =>
      edit((changed) => (changed[row][column] = target.value), `${id} ${row} ${column}`),
    onkeydown,
  });
}

/** @param {Question} question */
function choice({ part, rows, edit, id }) {
  const { several } = part;
  const options = several
    ? [...part.options, { value: NONE, label: say("none-of-these") }]
    : part.options;
  /** @type {(value: string, checked: boolean) => string[]} */
  const after = (value, checked) => {
    const others =
      several && value !== NONE ? rows[0].filter((other) => other !== value && other !== NONE) : [];
    return checked ? [...others, value] : others;
  };
  return html(
    "div",
    { class: options.every(({ label }) => label.length <= 16) ? "options short" : "options" },
    options.map(({ value, label }) =>
      html(
        "label",
        {},
        html("input", {
          type: several ? "checkbox" : "radio",
          name: id,
          value,
          checked: rows[0].includes(value),
          onchange: ({ target }) => edit((changed) => (changed[0] = after(value, target.checked))),
        }),
        html("span", {}, rich(label)),
      ),
    ),
  );
}

/** @param {Question} question */
const steps = (question) => [
  html(
    "ol",
    { class: "plain steps" },
    question.rows.map((_, row) =>
      html(
        "li",
        {},
        cell(question, row, 0, say("step-of-part", question.part.label, row + 1)),
        removeButton(question, row),
      ),
    ),
  ),
  html(
    "p",
    {},
    button(say("add-step"), () => insertRow(question, question.rows.length)),
  ),
];

/** @param {Question} question */
function grid(question) {
  const { header, rowNames, triangular, label } = question.part;
  const open = rowNames.length === 0;
  const body = question.rows.map((cells, row) =>
    html(
      "tr",
      {},
      cells.map((name, column) => {
        if (column === 0 && !open) return html("th", { scope: "row" }, plain(name));
        const exists = !triangular || column <= row + 1;
        return html(
          "td",
          {},
          exists &&
            cell(
              question,
              row,
              column,
              say("cell", open ? row + 1 : cells[0], header[column] || column + 1),
            ),
        );
      }),
      open && html("td", {}, removeButton(question, row)),
    ),
  );
  const head = html(
    "tr",
    {},
    header.map((title) => (title ? html("th", { scope: "col" }, plain(title)) : html("td"))),
    open && html("td"),
  );
  return [
    html(
      "div",
      { class: "scroll" },
      html(
        "table",
        { class: "cells", "aria-label": plain(label) },
        html("thead", {}, head),
        html("tbody", {}, body),
      ),
    ),
    open &&
      html(
        "p",
        {},
        button(say("add-row"), () => insertRow(question, question.rows.length)),
      ),
  ];
}

/** @param {Question} question */
const line = (question) => cell(question, 0, 0, question.part.label);

/** @type {Record<Part["shape"], (question: Question) => Child | Child[]>} */
const SHAPES = { line, tree: line, choice, steps, grid };

/**
 * @param {Question} question
 * @param {Child} figure
 */
export function questionView(question, figure) {
  const { part, id } = question;
  return html(
    "fieldset",
    { id, class: `question ${part.shape}-question`, "data-part": part.key },
    html("legend", {}, rich(part.label)),
    html("p", { class: "hint", id: `${id}-hint` }, rich(part.hint)),
    SHAPES[part.shape](question),
    figure,
  );
}
