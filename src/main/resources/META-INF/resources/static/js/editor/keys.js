/** Drawing by keyboard. The keys act only while the canvas has the focus. */
/** @import { Diagram } from "./diagram.js" */
/** @import { Point } from "./types.js" */

const NUDGE = 20;

/** @type {Record<string, Point>} */
const DIRECTIONS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * Left and right go through the states; up and down through the arrows that leave one.
 * @param {Diagram} diagram
 * @param {Point} direction
 */
function walk(diagram, { x, y }) {
  const names = diagram.answer.model.states.map(({ name }) => name);
  const here = diagram.arrow?.from ?? diagram.selected.at(-1);
  if (names.length === 0) return;
  if (here === undefined) return diagram.goTo(names[0]);
  if (x !== 0 || diagram.pending)
    return diagram.goTo(names[(names.indexOf(here) + x + y + names.length) % names.length]);
  const stops = [undefined, ...diagram.arrows.filter(({ from }) => from === here)];
  const next =
    stops[
      (stops.findIndex((stop) => stop?.to === diagram.arrow?.to) + y + stops.length) % stops.length
    ];
  if (next) diagram.select([], { from: next.from, to: next.to });
  else diagram.goTo(here);
}

/** @param {Diagram} diagram */
export function listenToKeys(diagram) {
  function confirm() {
    const { pending, selected } = diagram;
    if (pending?.verb === "connect") diagram.connect(pending.names[0], selected[0]);
    else diagram.open();
  }

  /** @type {Record<string, () => unknown>} */
  const commands = {
    n: () => diagram.addState(),
    t: () => diagram.begin("connect"),
    i: () => diagram.toggle("start"),
    f: () => diagram.toggle("accept"),
    enter: confirm,
    f2: confirm,
    delete: () => diagram.remove(),
    backspace: () => diagram.remove(),
    escape: () => diagram.cancel(),
    "+": () => diagram.canvas.zoomBy(1.2),
    "-": () => diagram.canvas.zoomBy(1 / 1.2),
    0: () => diagram.canvas.fit(),
  };

  diagram.canvas.element.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const direction = DIRECTIONS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      if (key !== "a") return;
      diagram.select(diagram.answer.model.states.map(({ name }) => name));
    } else if (direction && (event.shiftKey || diagram.pending?.verb === "move")) {
      diagram.shift({ x: NUDGE * direction.x, y: NUDGE * direction.y });
    } else if (direction) walk(diagram, direction);
    else if (Object.hasOwn(commands, key)) commands[key]();
    else return;
    event.preventDefault();
  });
}
