/**
 * Where a sketch's arrows and labels go. An arrow bends round the states in its way and away from
 * its opposite; a loop takes its state's freest side; each label takes the freest of several places.
 */
/** @import { Point, Sketch, State } from "./types.js" */

/** @typedef {Point & {width: number, height: number}} Box its point is its centre */
/** @typedef {Box & {state: State, caption: string}} Shape */
/** @typedef {{from: string, to: string, lines: string[]}} Bundle */
/** @typedef {Bundle & {path: string, points: Point[], label: Box}} Arrow */

export const RADIUS = 24;
export const LINE_HEIGHT = 17;
export const START_ARROW = 30;
const CHARACTER_WIDTH = 8.45;
const LONGEST_CAPTION = 28;
const SAMPLES = 24;
const LOOP_SIDES = [-90, 90, 0, -45, -135, 45, 135, 180].map(
  (degrees) => (degrees * Math.PI) / 180,
);

/** @type {(a: Point, b: Point, t: number) => Point} */
const between = (a, b, t) => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
/** @type {(from: Point, angle: number, distance: number) => Point} */
const away = (from, angle, distance) => ({
  x: from.x + distance * Math.cos(angle),
  y: from.y + distance * Math.sin(angle),
});
/** @type {(from: Point, to: Point) => number} */
const heading = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);
/** @param {Point} point */
const spelled = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;

/**
 * A point of a Bézier curve, by de Casteljau's method.
 * @param {Point[]} controls
 * @param {number} t
 * @returns {Point}
 */
const along = (controls, t) =>
  controls.length === 1
    ? controls[0]
    : along(
        controls.slice(1).map((next, index) => between(controls[index], next, t)),
        t,
      );

/** @param {Point[]} controls */
const sampled = (controls) =>
  Array.from({ length: SAMPLES + 1 }, (_, index) => along(controls, index / SAMPLES));

/**
 * The first of the candidates that costs least.
 * @template T
 * @param {T[]} candidates
 * @param {(candidate: T) => number} cost
 */
function cheapest(candidates, cost) {
  let best = { candidate: candidates[0], cost: Infinity };
  for (const candidate of candidates) {
    const price = cost(candidate);
    if (price < best.cost) best = { candidate, cost: price };
    if (price === 0) break;
  }
  return best.candidate;
}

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
function rim(shape, angle) {
  let distance = RADIUS;
  while (outside(shape, away(shape, angle, distance)) < 0.5) distance++;
  return away(shape, angle, distance);
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  const across = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  const down = (a.height + b.height) / 2 - Math.abs(a.y - b.y);
  return across > 0 && down > 0 ? across * down : 0;
}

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
 * @param {Shape} from
 * @param {Shape} to
 * @param {boolean} hasOpposite
 * @param {Shape[]} shapes
 */
function curve(from, to, hasOpposite, shapes) {
  const others = shapes.filter((shape) => shape !== from && shape !== to);
  const curves = (hasOpposite ? [18, 40, 60, 85, 115] : [0, 40, -40, 60, -60, 90, -90]).map(
    (bend) => {
      const control = away(between(from, to, 0.5), heading(from, to) - Math.PI / 2, 2 * bend);
      return [rim(from, heading(from, control)), control, rim(to, heading(to, control))];
    },
  );
  return cheapest(
    curves,
    (controls) =>
      sampled(controls).filter((point) => others.some((shape) => outside(shape, point) < 12))
        .length,
  );
}

/**
 * @param {Shape} shape
 * @param {Point[]} taken the points of other arrows
 * @param {Shape[]} shapes
 */
function loop(shape, taken, shapes) {
  const side = cheapest(LOOP_SIDES, (angle) => {
    const middle = away(rim(shape, angle), angle, 26);
    const crossing = taken.filter(
      (point) => Math.hypot(point.x - middle.x, point.y - middle.y) < 28,
    );
    return (
      crossing.length +
      5 * shapes.filter((other) => other !== shape && outside(other, middle) < 36).length
    );
  });
  const [out, back] = [rim(shape, side - 0.45), rim(shape, side + 0.45)];
  return [out, away(out, side - 0.42, 52), away(back, side + 0.42, 52), back];
}

/**
 * Places beside the curve, the best first: its middle before its ends, outside before inside.
 * @param {Point[]} controls
 * @param {string[]} lines
 * @returns {Box[]}
 */
function labelPlaces(controls, lines) {
  const width = Math.max(...lines.map((line) => line.length)) * CHARACTER_WIDTH + 4;
  const height = lines.length * LINE_HEIGHT;
  const chordMiddle = between(controls[0], controls[controls.length - 1], 0.5);
  const apex = along(controls, 0.5);
  const forward = heading(controls[0], controls[controls.length - 1]);
  const bulge =
    (apex.y - chordMiddle.y) * Math.cos(forward) - (apex.x - chordMiddle.x) * Math.sin(forward);
  // A straight arrow has its label above it.
  const side = Math.abs(bulge) < 2 ? -Math.cos(forward) : bulge;
  const outward = forward + (side > 0 ? Math.PI : -Math.PI) / 2;
  return [0, 20].flatMap((gap) =>
    [outward, outward + Math.PI].flatMap((angle) => {
      const clear =
        (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * height) / 2 + 4 + gap;
      return [0.5, 0.38, 0.62, 0.26, 0.74].map((t) => ({
        ...away(along(controls, t), angle, clear),
        width,
        height,
      }));
    }),
  );
}

/**
 * @param {Shape[]} shapes
 * @param {Bundle[]} bundles one for each pair of states that has transitions
 * @returns {Arrow[]}
 */
export function arrowsOf(shapes, bundles) {
  const named = Object.fromEntries(shapes.map((shape) => [shape.state.name, shape]));
  const pairs = new Set(bundles.map(({ from, to }) => `${from}\n${to}`));
  const taken = shapes
    .filter(({ state }) => state.start)
    .flatMap((shape) =>
      sampled([rim(shape, Math.PI), away(rim(shape, Math.PI), Math.PI, START_ARROW)]),
    );
  const loopsLast = bundles.toSorted((a, b) => Number(a.from === a.to) - Number(b.from === b.to));
  const routes = loopsLast.map((bundle) => {
    const { from, to } = bundle;
    const controls =
      from === to
        ? loop(named[from], taken, shapes)
        : curve(named[from], named[to], pairs.has(`${to}\n${from}`), shapes);
    const points = sampled(controls);
    taken.push(...points);
    return { bundle, controls, points };
  });
  /** @type {Box[]} */
  const boxes = [...shapes];
  return routes.map(({ bundle, controls, points }) => {
    const label = cheapest(labelPlaces(controls, bundle.lines), (place) => {
      const crossed = taken.filter(
        ({ x, y }) =>
          2 * Math.abs(x - place.x) < place.width + 4 &&
          2 * Math.abs(y - place.y) < place.height + 4,
      );
      return 20 * crossed.length + boxes.reduce((sum, box) => sum + overlap(box, place), 0);
    });
    boxes.push(label);
    const path = `M${spelled(controls[0])}${controls.length === 3 ? "Q" : "C"}${controls.slice(1).map(spelled).join(" ")}`;
    return { ...bundle, path, points, label };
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
