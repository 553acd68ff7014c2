/** Typing a transition's label, on the diagram and in the table alike. */
/** @import { Attributes } from "../dom.js" */
/** @import { Slot } from "./formalism.js" */
import { field, select } from "../dom.js";

/**
 * @param {Slot} slot
 * @param {string} value
 * @param {Attributes} attributes
 */
export const slotControl = ({ choices, fallback }, value, attributes) =>
  choices
    ? select(
        choices.map((choice) => [choice, choice]),
        value || fallback,
        { class: "notation", ...attributes },
      )
    : field({ value, placeholder: fallback, ...attributes });

/**
 * The symbols of a label such as `a, b`, each of which is a transition of its own.
 * @param {string} typed
 */
export const splitSymbols = (typed) => [...(typed.match(/"(?:\\.|[^"])*"|[^\s,]+/g) ?? [])];
