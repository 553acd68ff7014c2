/** How each sort of machine is labelled in a diagram, and in a line of text. */
/** @import { Setup, Sketch } from "./types.js" */
import { say } from "../words.js";

/**
 * One piece of a transition's label.
 * @typedef {object} Slot
 * @property {string} label
 * @property {string} fallback what it holds if it is left empty
 * @property {string[]} [choices]
 */

/**
 * @typedef {object} Formalism
 * @property {Slot[]} slots
 * @property {boolean} accepts whether states can be accepting
 * @property {(fields: string[]) => string} label
 * @property {(from: string, to: string, fields: string[]) => string} line
 */

/**
 * @param {string[]} fields
 * @returns {string[][]} read, write and move for each tape
 */
const byTape = (fields) =>
  Array.from({ length: fields.length / 3 }, (_, tape) => fields.slice(3 * tape, 3 * tape + 3));

/**
 * @param {Sketch} sketch
 * @param {Setup} setup
 * @returns {Formalism}
 */
export function formalismOf({ type, settings }, { emptyWord }) {
  /** @type {(name: string, fallback: string) => Slot} */
  const slot = (name, fallback) => ({ label: say(name), fallback });
  switch (type) {
    case "pda":
      return {
        slots: [slot("reads", emptyWord), slot("pops", emptyWord), slot("pushes", emptyWord)],
        accepts: true,
        label: ([read, pop, push]) => `${read}, ${pop} → ${push}`,
        line: (from, to, [read, pop, push]) => `${from}, ${read}, ${pop} -> ${to}, ${push}`,
      };
    case "tm":
    case "lba": {
      const tapes = Number(settings.tapes ?? 1);
      const blank = settings.blank ?? "_";
      const tape = [
        slot("reads", blank),
        slot("writes", blank),
        { ...slot("moves", "R"), choices: ["L", "R", "S"] },
      ];
      return {
        slots: Array.from({ length: tapes }, (_, index) =>
          tape.map((piece) =>
            tapes > 1 ? { ...piece, label: `${piece.label} ${index + 1}` } : piece,
          ),
        ).flat(),
        accepts: true,
        label: (fields) =>
          byTape(fields)
            .map(([read, write, move]) => `${read} → ${write}, ${move}`)
            .join(" | "),
        line: (from, to, fields) => {
          /** @param {number} piece */
          const all = (piece) =>
            byTape(fields)
              .map((action) => action[piece])
              .join(" ");
          return `${from}, ${all(0)} -> ${to}, ${all(1)}, ${all(2)}`;
        },
      };
    }
    case "mealy":
      return {
        slots: [slot("reads", ""), slot("writes", emptyWord)],
        accepts: false,
        label: ([read, write]) => `${read} / ${write}`,
        line: (from, to, [read, write]) => `${from}, ${read} -> ${to} / ${write}`,
      };
    default:
      return {
        slots: [slot("symbols", type === "nfa" ? emptyWord : "")],
        accepts: type !== "moore",
        label: ([read]) => read,
        line: (from, to, [read]) => `${from}, ${read} -> ${to}`,
      };
  }
}
