/** A sheet's entries, and their text as `dev.nerode.exercise.sheet` reads it. */
/** @import { Form } from "../editor/answer.js" */
/** @import { Entries, Part, Setup } from "../editor/types.js" */

/**
 * A part's rows, with every cell that the page shows. A grid's rows begin with their names.
 * @param {Part} part
 * @param {string[][]} rows as far as they are filled in
 */
export function padded({ shape, header, rowNames }, rows = []) {
  if (shape === "choice") return [rows[0] ?? []];
  if (shape !== "grid") return rows.length ? rows : [[""]];
  const names = rowNames.length ? rowNames : rows.length ? rows.map(([name]) => name) : [""];
  return names.map((name, row) =>
    header.map((_, column) => (column === 0 ? name : (rows[row]?.[column] ?? ""))),
  );
}

/** @param {string[]} cells */
const gridLine = (cells) =>
  `| ${cells.map((cell) => cell.trim().replaceAll("|", "\\|")).join(" | ")} |`;

/**
 * @param {Part} part
 * @param {string[][]} rows
 */
function writePart({ key, shape, header }, rows) {
  const filled = rows.filter((row) => row.some((cell) => cell.trim()));
  if (shape === "grid") return [`${key}:`, ...[header, ...filled].map(gridLine)];
  if (shape === "steps") return [`${key}:`, ...filled.flat()];
  return [`${key}: ${filled.flat().join(", ")}`.trimEnd()];
}

/**
 * @param {Setup} setup
 * @returns {Form<Entries>}
 */
export function sheetForm({ parts }) {
  /** @param {Entries} entries */
  const whole = (entries) =>
    Object.fromEntries(parts.map((part) => [part.key, padded(part, entries[part.key])]));
  return {
    blank: () => whole({}),
    write: (entries) =>
      `${parts.flatMap((part) => writePart(part, entries[part.key])).join("\n")}\n`,
    take: ({ entries }) => entries && whole(entries),
  };
}
