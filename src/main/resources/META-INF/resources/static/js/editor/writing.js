/** Writes a sketch in the server's text form. Only the server says what the labels mean. */
/** @import { Setup, Sketch, State } from "./types.js" */
import { formalismOf } from "./formalism.js";

const PLAIN_NAME = /^(?!(?:[εϵλΛØø]|eps|epsilon|lambda|empty)$)[\p{L}\d][\p{L}\d_']*$/iu;
const SET_NAME = /^(?:∅|\{[\p{L}\d_']+(?:,[\p{L}\d_']+)*\})$/u;
/** Signs that a line of text would take for its own punctuation, outside what is already quoted. */
const SIGN = /("(?:\\.|[^"])*")|[-()[\]{};:|/*=.]/g;

/** @param {string} text */
const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;

/** @param {string} field one symbol or several */
const symbols = (field) =>
  field
    .replace(SIGN, (sign, kept) => kept ?? ` ${quoted(sign)} `)
    .replace(/ {2,}/g, " ")
    .trim();

/**
 * @param {Sketch} sketch
 * @param {Setup} setup
 */
export function writeSketch(sketch, setup) {
  const { states, moves, settings, type } = sketch;
  if (states.length === 0) return "";
  const { line } = formalismOf(sketch, setup);
  const left = Math.min(0, ...states.map(({ x }) => x));
  const top = Math.min(0, ...states.map(({ y }) => y));
  /** @param {string} name */
  const spelled = (name) =>
    PLAIN_NAME.test(name) || (type === "dfa" && SET_NAME.test(name)) ? name : quoted(name);
  /** @type {(key: string, listed: State[], detail?: (state: State) => string) => string | false} */
  const list = (key, listed, detail = () => "") =>
    listed.length > 0 &&
    `${key}: ${listed.map((state) => spelled(state.name) + detail(state)).join(" ")}`;
  const lines = [
    `type: ${type}`,
    ...Object.entries(settings).map(
      ([key, value]) => value && `${key}: ${key === "by" ? value : symbols(value)}`,
    ),
    list("states", states),
    list(
      "start",
      states.filter(({ start }) => start),
    ),
    list(
      "accept",
      states.filter(({ accept }) => accept),
    ),
    list(
      "output",
      states.filter(({ output }) => output),
      ({ output }) => `=${symbols(output)}`,
    ),
    list(
      "layout",
      sketch.arranged ? states : [],
      ({ x, y }) => `=${Math.round(x - left)},${Math.round(y - top)}`,
    ),
    ...moves.map(({ from, to, fields }) => line(spelled(from), spelled(to), fields.map(symbols))),
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}
