/** The SVG of a sketch's states and arrows. */
/** @import { Arrow, Bundle, Shape } from "./geometry.js" */
/** @import { Formalism } from "./formalism.js" */
/** @import { Point, Sketch, State } from "./types.js" */
import { classes, svg } from "../dom.js";
import { say } from "../words.js";
import { LINE_HEIGHT, RADIUS, START_ARROW } from "./geometry.js";

/** @typedef {{id: string, selected: boolean, lit: boolean}} Look */

/** How wide the ring round a state is, from which an arrow is dragged. */
export const HALO = 14;

/**
 * The transitions, gathered into one arrow for each pair of states.
 * @param {Sketch} sketch
 * @param {Formalism} formalism
 * @returns {Bundle[]}
 */
export function bundlesOf(sketch, formalism) {
  /** @type {Map<string, Bundle>} */
  const bundles = new Map();
  for (const { from, to, fields } of sketch.moves) {
    const bundle = bundles.get(`${from}\n${to}`) ?? { from, to, lines: [] };
    bundles.set(`${from}\n${to}`, bundle);
    bundle.lines.push(formalism.label(fields));
    if (fields.length === 1) bundle.lines = [bundle.lines.join(", ")];
  }
  return [...bundles.values()];
}

/** @param {State} state */
export const describeState = ({ name, start, accept, output }) =>
  [
    say("state-named", name),
    start && say("start"),
    accept && say("accepting"),
    output && `${say("output")} ${output}`,
  ]
    .filter(Boolean)
    .join(", ");

/** @param {Bundle} bundle */
export const describeArrow = ({ from, to, lines }) =>
  `${say("arrow", from, to)}: ${lines.join("; ")}`;

/**
 * @param {Point} before
 * @param {Point} tip
 */
function arrowhead(before, tip) {
  const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return svg("path", {
    class: "head",
    d: "M1 0L-10 -4.5L-8 0L-10 4.5Z",
    transform: `translate(${tip.x} ${tip.y}) rotate(${degrees})`,
  });
}

/**
 * @param {Shape} shape
 * @param {Look} look
 */
export function drawState({ state, caption, x, y, width }, { id, selected, lit }) {
  /** @type {(name: string, grown: number) => SVGElement} */
  const ring = (name, grown) =>
    svg("rect", {
      class: name,
      x: -width / 2 - grown,
      y: -RADIUS - grown,
      width: width + 2 * grown,
      height: 2 * (RADIUS + grown),
      rx: RADIUS + grown,
    });
  const [tail, tip] = [
    { x: -width / 2 - START_ARROW, y: 0 },
    { x: -width / 2 - 1, y: 0 },
  ];
  return svg(
    "g",
    {
      id,
      class: classes({ state: true, selected, lit }),
      transform: `translate(${x} ${y})`,
      role: "img",
      "aria-label": describeState(state),
      "data-state": state.name,
    },
    ring("halo", HALO),
    ring("marquee", 6),
    ring("body", 0),
    state.accept && ring("inner", -4),
    svg("text", {}, caption),
    state.start && [
      svg("path", { class: "line", d: `M${tail.x} 0H${tip.x}` }),
      arrowhead(tail, tip),
    ],
  );
}

/**
 * @param {Arrow} arrow
 * @param {Look} look
 */
export function drawArrow(arrow, { id, selected, lit }) {
  const { from, to, lines, path, points, label } = arrow;
  return svg(
    "g",
    {
      id,
      class: classes({ arrow: true, selected, lit }),
      role: "img",
      "aria-label": describeArrow(arrow),
      "data-from": from,
      "data-to": to,
    },
    svg("path", { class: "reach", d: path }),
    svg("path", { class: "line", d: path }),
    arrowhead(points[points.length - 2], points[points.length - 1]),
    svg("rect", {
      class: "plate",
      x: label.x - label.width / 2 - 2,
      y: label.y - label.height / 2 - 2,
      width: label.width + 4,
      height: label.height + 4,
      rx: 4,
    }),
    lines.map((line, row) =>
      svg("text", { x: label.x, y: label.y + LINE_HEIGHT * (row - (lines.length - 1) / 2) }, line),
    ),
  );
}

/**
 * The arrow that follows the pointer.
 * @param {Point} from
 * @param {Point} to
 */
export const drawLead = (from, to) =>
  svg(
    "g",
    { class: "lead" },
    svg("path", { class: "line", d: `M${from.x} ${from.y}L${to.x} ${to.y}` }),
    arrowhead(from, to),
  );

/**
 * The box that selects several states.
 * @param {Point} from
 * @param {Point} to
 */
export const drawLasso = (from, to) =>
  svg("path", { class: "lasso", d: `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}Z` });
