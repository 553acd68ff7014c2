/** Points, curves and the shapes of states. */
/** @import { Point, Sketch, State } from "./types.js" */

/** @typedef {Point & {width: number, height: number}} Box its point is its centre */
/** @typedef {Box & {state: State, caption: string}} Shape */
/** @typedef {{from: string, to: string, lines: string[]}} Bundle */
/** @typedef {Bundle & {path: string, points: Point[], label: Box}} Arrow */

export const RADIUS = 24;
export const LINE_HEIGHT = 17;
export const START_ARROW = 30;
export const CHARACTER_WIDTH = 8.45;
const LONGEST_CAPTION = 28;
const SAMPLES = 24;

/** @type {(a: Point, b: Point, t: number) => Point} */
export const between = (a, b, t) => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
/** @type {(from: Point, angle: number, length: number) => Point} */
export const away = (from, angle, length) => ({
  x: from.x + length * Math.cos(angle),
  y: from.y + length * Math.sin(angle),
});
/** @type {(from: Point, to: Point) => number} */
export const heading = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);
/** @type {(from: Point, to: Point) => number} */
export const distance = (from, to) => Math.hypot(to.x - from.x, to.y - from.y);

/**
 * A point of a Bézier curve, by de Casteljau's method.
 * @param {Point[]} controls
 * @param {number} t
 * @returns {Point}
 */
export const along = (controls, t) =>
  controls.length === 1
    ? controls[0]
    : along(
        controls.slice(1).map((next, index) => between(controls[index], next, t)),
        t,
      );

/** @param {Point[]} controls */
export const sampled = (controls) =>
  Array.from({ length: SAMPLES + 1 }, (_, index) => along(controls, index / SAMPLES));

/**
 * How far a point is outside a state's rounded shape; negative within.
 * @param {Box} shape
 * @param {Point} point
 */
export function outside(shape, point) {
  const straight = shape.width / 2 - RADIUS;
  return (
    Math.hypot(Math.max(0, Math.abs(point.x - shape.x) - straight), point.y - shape.y) - RADIUS
  );
}

/**
 * Where a ray from the centre leaves the shape.
 * @param {Box} shape
 * @param {number} angle
 */
export function rim(shape, angle) {
  let length = RADIUS;
  while (outside(shape, away(shape, angle, length)) < 0.5) length++;
  return away(shape, angle, length);
}

/**
 * @param {Box} a
 * @param {Box} b
 */
export function overlap(a, b) {
  const across = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  const down = (a.height + b.height) / 2 - Math.abs(a.y - b.y);
  return across > 0 && down > 0 ? across * down : 0;
}

/**
 * How many of the points are in the box, or within a margin of it.
 * @param {Point[]} points
 * @param {Box} box
 * @param {number} margin
 */
export const within = (points, box, margin) =>
  points.filter(
    ({ x, y }) =>
      Math.abs(x - box.x) < box.width / 2 + margin && Math.abs(y - box.y) < box.height / 2 + margin,
  ).length;

/** @param {Sketch} sketch */
export function shapesOf(sketch) {
  return sketch.states.map((state) => {
    const whole = sketch.type === "moore" ? `${state.name}/${state.output || "?"}` : state.name;
    const caption =
      whole.length > LONGEST_CAPTION ? `${whole.slice(0, LONGEST_CAPTION - 1)}…` : whole;
    const width = Math.max(2 * RADIUS, caption.length * CHARACTER_WIDTH + 22);
    return { state, caption, x: state.x, y: state.y, width, height: 2 * RADIUS };
  });
}

/**
 * The edges of all that is drawn, with a margin.
 * @param {Shape[]} shapes
 * @param {Arrow[]} arrows
 */
export function boundsOf(shapes, arrows) {
  const boxes = [
    ...shapes.map((shape) => ({
      ...shape,
      width: shape.width + (shape.state.start ? 2 * START_ARROW : 0),
    })),
    ...arrows.flatMap(({ label, points }) => [
      label,
      { ...points[SAMPLES / 2], width: 0, height: 0 },
    ]),
  ];
  return {
    left: Math.min(...boxes.map(({ x, width }) => x - width / 2)) - 16,
    right: Math.max(...boxes.map(({ x, width }) => x + width / 2)) + 16,
    top: Math.min(...boxes.map(({ y, height }) => y - height / 2)) - 16,
    bottom: Math.max(...boxes.map(({ y, height }) => y + height / 2)) + 16,
  };
}
