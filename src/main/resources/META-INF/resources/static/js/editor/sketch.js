/** Changes to a drawn machine. Each works on the copy that `Answer.edit` hands out. */
/** @import { Point, Sketch, State } from "./types.js" */
import { say } from "../words.js";

const SPACING = 140;
const COLUMNS = 4;

/**
 * @param {Sketch} sketch
 * @param {string} name
 */
export const stateNamed = (sketch, name) => sketch.states.find((state) => state.name === name);

/**
 * @param {Sketch} sketch
 * @param {string} from
 * @param {string} to
 */
export const movesBetween = (sketch, from, to) =>
  sketch.moves.filter((move) => move.from === from && move.to === to);

/**
 * The first place on a grid that no state is near.
 * @param {State[]} states
 * @returns {Point}
 */
function freeSpot(states) {
  const corner = states[0] ?? { x: 100, y: 120 };
  for (let cell = 0; ; cell++) {
    const x = corner.x + SPACING * (cell % COLUMNS);
    const y = corner.y + SPACING * Math.floor(cell / COLUMNS);
    if (states.every((state) => Math.hypot(state.x - x, state.y - y) > 0.7 * SPACING))
      return { x, y };
  }
}

/** @param {Sketch} sketch */
export function freshName(sketch) {
  let number = 0;
  while (stateNamed(sketch, `q${number}`)) number++;
  return `q${number}`;
}

/**
 * The first state becomes the start state.
 * @param {Sketch} sketch
 * @param {string} name
 * @param {Point} [at]
 */
export function addState(sketch, name, at) {
  const { x, y } = at ?? freeSpot(sketch.states);
  sketch.states.push({ name, x, y, start: sketch.states.length === 0, accept: false, output: "" });
  if (at) sketch.arranged = true;
}

/**
 * Why a state cannot take that name; empty if it can.
 * @param {Sketch} sketch
 * @param {string} name
 */
export function nameFault(sketch, name) {
  if (stateNamed(sketch, name)) return say("name-taken", name);
  return name ? "" : say("name-unfit");
}

/**
 * A name as typed, without the spaces that people put in a set.
 * @param {string} typed
 */
export const tidyName = (typed) => typed.trim().replace(/\s*([{},])\s*/g, "$1");

/**
 * @param {Sketch} sketch
 * @param {string} old
 * @param {string} name
 */
export function rename(sketch, old, name) {
  for (const state of sketch.states) if (state.name === old) state.name = name;
  for (const move of sketch.moves) {
    if (move.from === old) move.from = name;
    if (move.to === old) move.to = name;
  }
}

/**
 * @param {Sketch} sketch
 * @param {string[]} names
 */
export function removeStates(sketch, names) {
  sketch.states = sketch.states.filter((state) => !names.includes(state.name));
  sketch.moves = sketch.moves.filter(
    ({ from, to }) => !names.includes(from) && !names.includes(to),
  );
}

/**
 * Marks the states, or unmarks them if all are marked. Only an NFA has several start states.
 * @param {Sketch} sketch
 * @param {string[]} names
 * @param {"start" | "accept"} mark
 */
export function toggle(sketch, names, mark) {
  const chosen = sketch.states.filter((state) => names.includes(state.name));
  const marked = !chosen.every((state) => state[mark]);
  const alone = mark === "start" && marked && sketch.type !== "nfa";
  if (alone) for (const state of sketch.states) state.start = false;
  for (const state of alone ? chosen.slice(0, 1) : chosen) state[mark] = marked;
}

/**
 * @param {Sketch} sketch
 * @param {string[]} names
 * @param {Point} by
 */
export function shift(sketch, names, by) {
  for (const state of sketch.states.filter(({ name }) => names.includes(name))) {
    state.x = Math.round(state.x + by.x);
    state.y = Math.round(state.y + by.y);
  }
  sketch.arranged = true;
}

/**
 * Replaces every transition from one state to another.
 * @param {Sketch} sketch
 * @param {string} from
 * @param {string} to
 * @param {string[][]} labels
 */
export function setMoves(sketch, from, to, labels) {
  const old = movesBetween(sketch, from, to);
  const place = old.length ? sketch.moves.indexOf(old[0]) : sketch.moves.length;
  const distinct = new Map(labels.map((fields) => [JSON.stringify(fields), { from, to, fields }]));
  sketch.moves = sketch.moves.filter((move) => !old.includes(move));
  sketch.moves.splice(place, 0, ...distinct.values());
}

/**
 * A sketch that was read from text, with its states where a person had put them before.
 * @param {Sketch} read
 * @param {Sketch} before
 * @returns {Sketch}
 */
export function keepingPlaces(read, before) {
  const placed = before.states.filter((state) => stateNamed(read, state.name));
  if (read.arranged || !before.arranged || 2 * placed.length < read.states.length) return read;
  const states = read.states.map((state) => {
    const { x, y } = stateNamed(before, state.name) ?? freeSpot(placed);
    placed.push({ ...state, x, y });
    return { ...state, x, y };
  });
  return { ...read, states, arranged: true };
}
